import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { MISMATCH } from '../inference/mismatch';
import { defineRepair, type Proposal } from '../repair';
import { annotateResult, plainType, replaceType } from '../syntax/edits';
import { callOf, identifiersOf } from '../syntax/nodes';

/** Flow takes any function that is called by this name to throw unless its first argument holds. */
export const INVARIANT = 'invariant';

function declareAssertion(fn: ts.FunctionDeclaration): Proposal | undefined {
  const condition = fn.parameters[0]?.name;
  if (!condition || !ts.isIdentifier(condition)) return undefined;
  const assertion = plainType(`asserts ${condition.text}`);
  return fn.type?.kind === ts.SyntaxKind.VoidKeyword
    ? replaceType(fn.type, assertion)
    : annotateResult(fn, assertion);
}

function invariantCalledIn(file: ts.SourceFile, context: Context): ts.FunctionDeclaration | undefined {
  const callee = identifiersOf(file).get(INVARIANT)?.find(callOf);
  const declaration = callee && context.declarationOf(callee);
  return declaration && ts.isFunctionDeclaration(declaration) ? declaration : undefined;
}

export default defineRepair({
  name: 'assertion-functions',
  summary: '`invariant` narrows its condition, as it did in Flow',
  rank: 'type',
  codes: [...MISMATCH, 2339, 2355, 2366, 2531, 2532, 2722, 18046, 18047, 18048, 18049],
  propose({ node }, context) {
    const fn = context.once(invariantCalledIn, node.getSourceFile());
    return fn ? [declareAssertion(fn)] : [];
  },
});
