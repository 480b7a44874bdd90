import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { MISMATCH, mismatchesAt } from '../inference/mismatch';
import { needsType } from '../inference/properties';
import { has, isDictionary, isFeatureless, membersOf } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { isUnderFlowSuppression } from '../suppress/flow-comments';
import { assertType, together } from '../syntax/edits';
import { accessNamedBy } from '../syntax/nodes';
import { probesOf } from './probed-properties';
import { elementAccessAt, INDEXED } from './string-index';

const NO_PROPERTY = 2339;
const NOT_AN_INDEX = 2538;

function open(access: ts.AccessExpression, context: Context): Proposal | undefined {
  const { checker } = context;
  const object = access.expression;
  const own = context.typeOf(object);
  const type = (has(own, ts.TypeFlags.Object) ? undefined : checker.getBaseConstraintOfType(own)) ?? own;
  const keys = ts.isElementAccessExpression(access)
    ? membersOf(context.typeOf(access.argumentExpression))
    : [];
  const isSymbol = keys.some((key) => has(key, ts.TypeFlags.ESSymbolLike));
  return isFeatureless(checker, type) || (isSymbol && isDictionary(type))
    ? assertType(object, context.spellRecord(object, isSymbol ? 'PropertyKey' : 'string', 'unknown'))
    : undefined;
}

export default defineRepair({
  name: 'open-objects',
  summary: 'An object of which nothing is known is a dictionary of `unknown` values, as every object is',
  rank: 'assertion',
  isEvident: true,
  codes: [2322, 2345, NO_PROPERTY, NOT_AN_INDEX, INDEXED],
  *propose({ node, code }, context) {
    const { checker } = context;
    // Elsewhere, other repairs come to the same.
    if (!isUnderFlowSuppression(node)) return;
    if (!MISMATCH.includes(code)) {
      const access = code === NO_PROPERTY ? accessNamedBy(node) : elementAccessAt(node);
      // A property that the code tests has repairs that say more of it.
      const isProbed = access && code === NO_PROPERTY && probesOf(access).length > 0;
      return yield access && !isProbed && !needsType(access) ? open(access, context) : undefined;
    }
    yield together(
      context.once(mismatchesAt, node).map(({ value, actual, expected }) => {
        const present = actual.getNonNullableType();
        const keepsAbsence = present === actual || expected !== expected.getNonNullableType();
        return keepsAbsence &&
          !has(actual, ts.TypeFlags.Unknown) &&
          isFeatureless(checker, present) &&
          isDictionary(expected.getNonNullableType())
          ? assertType(value, context.spell(value, expected))
          : undefined;
      }),
    );
  },
});
