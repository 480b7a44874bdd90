import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { cast, code } from '../core/fragment';
import { is } from '../core/nodes';
import { Precedence, precedenceOf } from '../core/precedence';
import { readsSyntaxOf } from '../core/settings';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';

export { parser } from '../core/transform';

/** A cast that is a whole statement only checks. */
const keywordOf = (file: File, node: Node): 'as' | 'satisfies' =>
  is(node.parent, 'ExpressionStatement') && readsSyntaxOf(file.settings, '`satisfies`') ? 'satisfies' : 'as';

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
      if (source.isMultiline(node)) convertInPlace(file, node);
      else
        file.replace(node, cast(node.expression, node.typeAnnotation.typeAnnotation, keywordOf(file, node)));
    });
    file
      .find('AsExpression')
      .filter(({ node }) => keywordOf(file, node) === 'satisfies')
      .forEach(({ node }) => file.edit(source.findToken(node.expression.range[1], 'as'), 'satisfies'));
  },
});
