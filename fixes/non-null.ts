import ts from 'typescript';
import type { Context } from './inference/context';
import { MISMATCH, mismatchesAt, type Mismatch } from './inference/mismatch';
import { has, isNullish, membersOf } from './inference/types';
import { defineRepair } from './repair';
import { assertPresent, together } from './syntax/edits';

const POSSIBLY_MISSING = [2454, 2488, 2531, 2532, 2533, 2538, 2721, 2722, 2723, 18047, 18048, 18049];

/** Whether all that is wrong with a value is that it may be `null` or `undefined`. */
export function mayOnlyBeMissing({ actual, expected }: Mismatch, context: Context): boolean {
  const present = actual.getNonNullableType();
  return !has(present, ts.TypeFlags.Never) && !membersOf(actual).every(isNullish) && context.fits(present, expected);
}

export default defineRepair({
  name: 'non-null',
  summary: 'A value that Flow knew to be there gets a `!`',
  rank: 'assertion',
  codes: [...POSSIBLY_MISSING, ...MISMATCH],
  *propose({ node, code }, context) {
    if (POSSIBLY_MISSING.includes(code)) {
      const members = membersOf(context.typeOf(node));
      const mayBeMissing = members.some(isNullish) && !members.every(isNullish);
      if (ts.isExpression(node) && (mayBeMissing || code === 2454)) yield assertPresent(node);
      return;
    }
    const mismatches = context.once(mismatchesAt, node);
    if (mismatches.every((mismatch) => mayOnlyBeMissing(mismatch, context))) yield together(mismatches.map(({ value }) => assertPresent(value)));
  },
});
