import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { MISMATCH, mismatchesAt, type Mismatch } from '../inference/mismatch';
import { isTested, lookupAt, MISSING_PROPERTY } from '../inference/properties';
import { valuesAssignedTo } from '../inference/seeds';
import { has, isNullish, membersOf, withoutNullish } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { assertPresent, together } from '../syntax/edits';
import { accessNamedBy } from '../syntax/nodes';

const UNASSIGNED = 2454;
export const POSSIBLY_MISSING = [2488, 2531, 2532, 2533, 2538, 2721, 2722, 2723, 18047, 18048, 18049];

/** Whether all that is wrong with a value is that it may be `null` or `undefined`. */
export function mayOnlyBeMissing({ actual, expected }: Mismatch, context: Context): boolean {
  const present = withoutNullish(actual);
  return (
    !has(present, ts.TypeFlags.Never) &&
    !membersOf(actual).every(isNullish) &&
    context.fits(present, expected)
  );
}

/** One `!` on a variable's declaration in place of one at each use, unless the code expects it to be missing. */
function atDeclaration(use: ts.Expression, context: Context): Proposal | undefined {
  const variable = ts.isIdentifier(use) ? context.declarationOf(use) : undefined;
  if (!variable || !ts.isVariableDeclaration(variable) || !ts.isVariableStatement(variable.parent.parent))
    return undefined;
  const { type, initializer } = variable;

  const uses = context.usesOf(variable);
  const isPlain =
    initializer &&
    !type &&
    valuesAssignedTo(uses).every((value) => !membersOf(context.typeOf(value)).some(isNullish)) &&
    variable.getSourceFile() === use.getSourceFile();
  return isPlain && uses.length > 1 && !uses.some(isTested) ? assertPresent(initializer) : undefined;
}

export default defineRepair({
  name: 'non-null',
  summary: 'A value that Flow knew to be there gets a `!`',
  rank: 'assertion',
  codes: [UNASSIGNED, ...POSSIBLY_MISSING, ...MISSING_PROPERTY, ...MISMATCH],
  *propose({ node, code }, context) {
    if (!MISMATCH.includes(code)) {
      const value = MISSING_PROPERTY.includes(code)
        ? !accessNamedBy(node) && lookupAt(node)?.object
        : ts.isExpression(node) && node;
      const members = value ? membersOf(context.typeOf(value)) : [];
      if (!value || (code !== UNASSIGNED && (!members.some(isNullish) || members.every(isNullish)))) return;
      yield atDeclaration(value, context);
      yield assertPresent(value);
      return;
    }
    const mismatches = context.once(mismatchesAt, node);
    if (!mismatches[0] || !mismatches.every((mismatch) => mayOnlyBeMissing(mismatch, context))) return;
    yield atDeclaration(mismatches[0].value, context);
    yield together(mismatches.map(({ value }) => assertPresent(value)));
  },
});
