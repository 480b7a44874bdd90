import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { MISMATCH, mismatchesAt } from '../inference/mismatch';
import { defineRepair, type Proposal } from '../repair';
import { annotateResult } from '../syntax/edits';
import { calleeNameOf, withoutParentheses } from '../syntax/nodes';

/** What the last operand of `a && b` knows of the element holds for all that pass. */
function declareGuard(call: ts.Expression, context: Context): Proposal | undefined {
  const [test] =
    ts.isCallExpression(call) && /^(filter|find)$/.test(calleeNameOf(call) ?? '') ? call.arguments : [];
  if (!test || !ts.isArrowFunction(test) || ts.isBlock(test.body)) return undefined;
  const [[element], body] = [test.parameters, withoutParentheses(test.body)];
  if (!element || !ts.isBinaryExpression(body) || body.operatorToken.getText() !== '&&') return undefined;
  const use = context.usesOf(element).find(({ pos }) => pos >= body.right.pos);
  if (!use || context.fits(context.typeOf(element), context.typeOf(use))) return undefined;
  return annotateResult(test, context.spell(test, `${use.getText()} is `, context.typeOf(use)));
}

export default defineRepair({
  name: 'filter-guards',
  summary: 'The test of a `filter` that narrows its element, among other things, says so',
  rank: 'type',
  codes: MISMATCH,
  *propose({ node }, context) {
    for (const { value } of context.once(mismatchesAt, node)) yield declareGuard(value, context);
  },
});
