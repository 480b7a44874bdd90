import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { referencesTo } from '../inference/parameters';
import { defineRepair, type Proposal } from '../repair';
import { annotateThis } from '../syntax/edits';
import { callOf, isAccess, isAssignment, isInvocation } from '../syntax/nodes';

export const IMPLICIT_THIS = 2683;

export const functionOwningThis = (
  node: ts.Node,
): ts.FunctionDeclaration | ts.FunctionExpression | undefined =>
  ts.findAncestor(node, (each) => ts.isFunctionDeclaration(each) || ts.isFunctionExpression(each));

/** What a use of a function makes its `this`: `a` in `f.call(a)`, `a.f = f` and `list.forEach(f, a)`. */
function receiverOf(use: ts.Expression): ts.Expression | undefined {
  const { parent } = use;
  if (ts.isPropertyAccessExpression(parent) && /^(call|apply|bind)$/.test(parent.name.text))
    return callOf(parent)?.arguments?.[0];
  if (isAssignment(parent) && parent.right === use && isAccess(parent.left)) return parent.left.expression;
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
    return parent.parent as ts.ObjectLiteralExpression;
  const next = isInvocation(parent) && parent.arguments?.[0] === use ? parent.arguments[1] : undefined;
  return next?.kind === ts.SyntaxKind.ThisKeyword ? next : undefined;
}

function infer(fn: ts.SignatureDeclaration, context: Context): Proposal | undefined {
  const receivers = referencesTo(fn, context).flatMap((use) => receiverOf(use) ?? []);
  return annotateThis(fn, context.spell(fn, context.typeHolding(receivers)));
}

export default defineRepair({
  name: 'this-types',
  summary: 'A function that uses `this` declares the type of what it is called on',
  rank: 'type',
  codes: [IMPLICIT_THIS],
  propose({ node }, context) {
    const fn = functionOwningThis(node);
    return fn ? [context.once(infer, fn)] : [];
  },
});
