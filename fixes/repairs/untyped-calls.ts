import * as ts from '../compiler/typescript';
import { defineRepair } from '../repair';
import { insert } from '../syntax/edits';
import { findAll, identifiersOf, isInvocation } from '../syntax/nodes';

const isInTypeArguments = (node: ts.Node): boolean =>
  ts.findAncestor(node, (each) => ts.isTypeNode(each) && isInvocation(each.parent)) !== undefined;

/** Whether the name of a type would be left declared and unused, were no call given type arguments. */
function isLastUse({ typeName }: ts.TypeReferenceNode): boolean {
  const namesakes = identifiersOf(typeName.getSourceFile()).get(typeName.getText().split('.')[0] ?? '') ?? [];
  const others = namesakes.filter((name) => !isInTypeArguments(name));
  return others.length === 1 && (others[0]?.parent as ts.AnyNode).name === others[0];
}

export default defineRepair({
  name: 'untyped-calls',
  summary: 'Type arguments of a function that has no types wait in a comment, and the line stays checked',
  rank: 'type',
  codes: [2347],
  *propose({ node }) {
    const types = isInvocation(node) ? node.typeArguments : undefined;
    if (!types || !isInvocation(node) || !node.arguments) return;
    const [start, end] = [types.pos - 1, node.arguments.pos - 1];
    if (/\/[/*]/.test(node.getSourceFile().text.slice(start, end))) return;
    const references = findAll(node, ts.isTypeReferenceNode).filter(({ pos }) => pos > start && pos < end);
    if (!references.some(isLastUse))
      yield { subject: node, edits: [insert(start, '/* '), insert(end, ' */')], isNeutral: true };
  },
});
