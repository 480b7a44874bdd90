// What kind of value a name holds, where its declaration shows that.
import type { Node } from '../ast';
import { annotationOf, is, nameOf, pathOf, withoutFreeze } from '../nodes';
import type { Facts, Located } from './facts';
import { withoutAliases } from './types';

/** The annotation of a variable or else its value, or the value of a constant's property. */
function definitionOf(facts: Facts, name: Located): Located | undefined {
  const target = facts.resolve(name, 'value');
  if (target?.kind === 'expression') return { source: target.source, node: withoutFreeze(target.node) };
  if (target?.kind !== 'declaration') return undefined;
  const { id, declaration } = target.binding;
  const value = is(declaration, 'VariableDeclarator') && declaration.id === id ? declaration.init : null;
  const node =
    annotationOf(id) ??
    (value && (is(value, 'TypeCastExpression', 'AsExpression') ? value : withoutFreeze(value)));
  return node ? { source: target.source, node } : undefined;
}

export function isArrayType(facts: Facts, type: Located): boolean {
  const { source, node } = withoutAliases(facts, type);
  const found = is(node, 'TypeofTypeAnnotation')
    ? definitionOf(facts, { source, node: node.argument })?.node
    : node;
  if (is(found, 'GenericTypeAnnotation')) return /^(\$ReadOnly|Readonly)?Array$/.test(nameOf(found.id) ?? '');
  return is(found, 'ArrayExpression', 'ArrayTypeAnnotation', 'TupleTypeAnnotation');
}

export const isSymbolCall = (node: Node): boolean =>
  is(node, 'CallExpression') && nameOf(pathOf(node.callee)[0]) === 'Symbol';

/** Whether a name holds one string, number or symbol, so that it can be a computed key. */
export function holdsKey(facts: Facts, name: Located): boolean {
  const [root, member] = pathOf(name.node);
  if (member && facts.globalName({ source: name.source, node: root }) === 'Symbol') return true;
  const node = definitionOf(facts, name)?.node;
  if (is(node, 'TypeOperator')) return node.operator === 'unique';
  if (is(node, 'Literal')) return nameOf(node) !== undefined;
  return (
    is(node, 'StringLiteralTypeAnnotation', 'NumberLiteralTypeAnnotation') ||
    (node !== undefined && isSymbolCall(node))
  );
}

/** Whether a name holds a plain object or a primitive, which has no instances. */
export function holdsData(facts: Facts, name: Located): boolean {
  return (
    holdsKey(facts, name) ||
    is(definitionOf(facts, name)?.node, 'ObjectExpression', 'ArrayExpression', 'Literal')
  );
}

/** Whether a name holds an enum, itself or through one more constant. */
export function holdsEnum(facts: Facts, name: Located): boolean {
  return [name, definitionOf(facts, name)].some((each) => {
    const target = each && facts.resolve(each, 'value');
    return target?.kind === 'declaration' && target.binding.kind === 'enum';
  });
}
