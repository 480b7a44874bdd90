import * as ts from '../compiler/typescript';
import { mismatchesAt } from '../inference/mismatch';
import { has, isDictionary, isFeatureless } from '../inference/types';
import { defineRepair } from '../repair';
import { isUnderFlowSuppression } from '../suppress/flow-comments';
import { assertType, together } from '../syntax/edits';
import { elementAccessAt } from './string-index';

const INDEXED = 7053;

export default defineRepair({
  name: 'open-objects',
  summary: 'An object of which nothing is known is a dictionary of `unknown` values, as every object is',
  rank: 'assertion',
  isEvident: true,
  codes: [2322, 2345, INDEXED],
  *propose({ node, code }, context) {
    const { checker } = context;
    // Elsewhere, other repairs come to the same.
    if (!isUnderFlowSuppression(node)) return;
    if (code === INDEXED) {
      const object = elementAccessAt(node)?.expression;
      if (object && isFeatureless(checker, context.typeOf(object)))
        yield assertType(object, context.spellRecord(object, 'string', 'unknown'));
      return;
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
