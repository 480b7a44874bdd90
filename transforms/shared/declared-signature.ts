import type { Node } from '../../core/ast';
import type { File } from '../../core/file';
import { code, join } from '../../core/fragment';
import { annotationOf, is, statementOf } from '../../core/nodes';
import { span } from '../../core/text';
import { isTopType } from './weak-types';

/** Whether a parameter is only tested, in ways that TypeScript allows of any value. */
function isOnlyTested(file: File, parameter: Node): boolean {
  const binding = file.scopes.bindingOf(parameter);
  const isTest = (use: Node): boolean => {
    const { parent } = use;
    if (is(parent, 'UnaryExpression')) return parent.operator === 'typeof' || parent.operator === '!';
    if (is(parent, 'CallExpression')) return file.source.textOf(parent.callee) === 'Array.isArray';
    return (
      is(parent, 'BinaryExpression') &&
      (/^[=!]==?$/.test(parent.operator) || (parent.operator === 'instanceof' && parent.left === use))
    );
  };
  return binding !== undefined && file.scopes.referencesTo(binding).every(isTest);
}

/** Flow never checked a body against its `declare function`, so the two become one only where that cannot fail. */
export function takesOverSignature(
  file: File,
  implementation: Node,
  declared: Node<'DeclareFunction' | 'DeclareHook'>,
): boolean {
  const signature = annotationOf(declared.id);
  if (!is(implementation, 'FunctionDeclaration') || !is(signature, 'FunctionTypeAnnotation')) return false;
  const { params, returnType, predicate, typeParameters, body, async, generator } = implementation;
  const isBare =
    !returnType &&
    !predicate &&
    !typeParameters &&
    !async &&
    !generator &&
    !signature.typeParameters &&
    !signature.rest;
  const fits = (parameter: Node, index: number): boolean => {
    const given = signature.params[index];
    const isPlain =
      is(parameter, 'Identifier') && !parameter.typeAnnotation && !parameter.optional && !given?.optional;
    return (
      isPlain &&
      given?.name?.name === parameter.name &&
      isTopType(file, given.typeAnnotation) &&
      isOnlyTested(file, parameter)
    );
  };
  const [only, other] = is(body, 'BlockStatement') ? body.body : [];
  const result = is(only, 'ReturnStatement') && !other ? only.argument : null;
  const isBoolean =
    is(signature.returnType, 'BooleanTypeAnnotation', 'TypePredicate') &&
    result !== null &&
    isComparison(result);
  if (!isBare || !isBoolean || params.length !== signature.params.length || !params.every(fits)) return false;
  const list = span(
    file.source.findToken(implementation.id?.range[1] ?? 0, '(').range[0],
    file.source.previousTokenEnd(body.range[0]),
  );
  file.edit(list, code`(${join(signature.params, ', ')}): ${signature.returnType}`);
  file.remove(statementOf(declared));
  return true;
}

function isComparison(test: Node): boolean {
  if (is(test, 'LogicalExpression')) return isComparison(test.left) && isComparison(test.right);
  if (is(test, 'UnaryExpression')) return test.operator === '!';
  return (
    is(test, 'CallExpression') ||
    (is(test, 'BinaryExpression') && /^([=!]==?|instanceof)$/.test(test.operator))
  );
}
