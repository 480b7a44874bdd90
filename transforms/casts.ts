import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { cast, code } from '../core/fragment';
import { annotationOf, is, nameOf, pathOf } from '../core/nodes';
import { Precedence, precedenceOf } from '../core/precedence';
import { readsSyntaxOf } from '../core/settings';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { isAnyType } from './shared/weak-types';

export { parser } from '../core/transform';

type Cast = Node<'TypeCastExpression' | 'AsExpression'>;

/** Names that open a declaration when another word follows them at the start of a statement. */
const OPENS_DECLARATION = /^(type|namespace|module|declare|abstract|interface|async|let|using)$/;

/** Flow lets `any` pass for `empty`, where TypeScript does not let it satisfy `never`. */
function passesAnyForNever(file: File, { expression, typeAnnotation }: Cast): boolean {
  const target = is(typeAnnotation, 'TypeAnnotation') ? typeAnnotation.typeAnnotation : typeAnnotation;
  if (!is(target, 'EmptyTypeAnnotation', 'NeverTypeAnnotation')) return false;
  const binding = file.scopes.bindingOf(pathOf(expression)[0]);
  const declared = annotationOf(binding?.id);
  if (!binding || !declared || !isAnyType(file, declared)) return false;
  // These tests narrow even `any`, in both languages.
  const narrows = ({ parent }: Node): boolean =>
    'operator' in parent && /^(typeof|instanceof)$/.test(parent.operator);
  return !file.scopes.referencesTo(binding).some(narrows);
}

/** A cast that is a whole statement only checks. */
function keywordOf(file: File, node: Cast): 'as' | 'satisfies' {
  const checks = is(node.parent, 'ExpressionStatement') && readsSyntaxOf(file.settings, '`satisfies`');
  return checks && !passesAnyForNever(file, node) ? 'satisfies' : 'as';
}

function wouldOpenDeclaration({ expression, parent }: Cast): boolean {
  return is(parent, 'ExpressionStatement') && OPENS_DECLARATION.test(nameOf(expression) ?? '');
}

/** A cast over several lines keeps its parentheses, so that only the line with the type changes. */
function convertInPlace(file: File, node: Node<'TypeCastExpression'>): void {
  const { source } = file;
  const { expression, typeAnnotation } = node;
  const operand = source.withParentheses(expression, node.range[0] + 1);
  const precedence = precedenceOf(expression);
  const isLoose = precedence < Precedence.Prefix && precedence !== Precedence.Cast;
  if (operand === expression && isLoose) file.wrap(expression, (inner) => code`(${inner})`);
  // No line break may come before `as`.
  const [colon] = typeAnnotation.range;
  const isAdjacent = source.skipBlanks(operand.range[1]) === colon;
  const afterColon = source.skipBlanks(colon + 1);
  if (isAdjacent) {
    file.edit(span(operand.range[1], colon), '');
    file.edit(
      span(colon, afterColon),
      ` ${keywordOf(file, node)}${/[\r\n]/.test(source.text.charAt(afterColon)) ? '' : ' '}`,
    );
  } else {
    file.insert(operand.range[1], ` ${keywordOf(file, node)}`);
    file.edit(span(colon, afterColon), '');
  }
}

export default defineTransform({
  name: 'casts',
  summary: '`(x: T)` becomes `x as T`; a cast that is a statement, and so only checks, becomes `satisfies`',
  misses: ['`as` also allows a cast to a narrower type, which Flow refused.'],
  run(file) {
    const { source } = file;
    file.find('TypeCastExpression').forEach(({ node }) => {
      if (source.isMultiline(node)) return convertInPlace(file, node);
      const converted = cast(node.expression, node.typeAnnotation.typeAnnotation, keywordOf(file, node));
      file.replace(node, wouldOpenDeclaration(node) ? code`(${converted})` : converted);
    });
    file.find('AsExpression').forEach(({ node }) => {
      if (
        wouldOpenDeclaration(node) &&
        source.withParentheses(node) === node &&
        source.withParentheses(node.expression) === node.expression
      )
        file.wrap(node, (inner) => code`(${inner})`);
      if (keywordOf(file, node) === 'satisfies')
        file.edit(source.findToken(node.expression.range[1], 'as'), 'satisfies');
    });
  },
});
