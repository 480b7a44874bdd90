import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import {
  EXCESS_PROPERTY,
  MISMATCH,
  mismatchesAt,
  wholeMismatchesAt,
  type Mismatch,
} from '../inference/mismatch';
import { declarationsOf } from '../inference/symbols';
import { has, isNullish, membersOf, unionOf } from '../inference/types';
import { mayOnlyBeMissing } from './non-null';
import { defineRepair, type Proposal } from '../repair';
import { assertPresent, assertType, together } from '../syntax/edits';
import { isFunctionValue, isInvocation } from '../syntax/nodes';

const NO_OVERLOAD = 2769;

function assertExpected(mismatch: Mismatch, context: Context): Proposal | undefined {
  const { value, actual, expected } = mismatch;
  if (mayOnlyBeMissing(mismatch, context)) return assertPresent(value);
  const { checker } = context;
  const present = expected.getNonNullableType();
  if (has(present, ts.TypeFlags.Never) || isFunctionValue(value)) return undefined;
  const fitting = membersOf(actual).filter((member) => context.fits(member, expected) && !isNullish(member));
  const isNarrower = (): boolean => membersOf(present).some((member) => context.fits(member, actual));
  const isObject = (type: ts.Type): boolean =>
    membersOf(type.getNonNullableType()).every(
      (member) =>
        (member.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection | ts.TypeFlags.Instantiable)) !== 0,
    );
  if (fitting.length === 0 && !(isObject(actual) && isObject(expected)) && !isNarrower()) return undefined;
  const target = membersOf(actual).some(isNullish) ? expected : present;
  return assertType(
    value,
    context.spell(value, target) ??
      context.spell(value, fitting.length > 0 ? unionOf(checker, fitting) : undefined),
  );
}

export default defineRepair({
  name: 'refinements',
  summary:
    'A value that Flow had narrowed, or knew to be of an opaque type, is asserted to be what its place needs',
  rank: 'assertion',
  codes: [...MISMATCH, EXCESS_PROPERTY],
  *propose({ node, code }, context) {
    const literal = node.parent.parent;
    // An inexact object type takes more properties than it lists.
    if (code === EXCESS_PROPERTY && ts.isObjectLiteralExpression(literal)) {
      const expected = context.expectedAt(literal)?.getNonNullableType();
      const isDeclared = !declarationsOf(expected?.getSymbol()).some(ts.isObjectLiteralExpression);
      if (isDeclared) yield assertType(literal, context.spell(literal, expected));
      return;
    }
    const call = ts.findAncestor(node, isInvocation);
    // Flow takes each member of a union to the overload that fits it. Asserting one overload's type would be false.
    const isUnionCall =
      code === NO_OVERLOAD &&
      call &&
      context.isOwn(context.declarationOf(call.expression) ?? call) &&
      call.arguments?.includes(node as ts.Expression);
    if (isUnionCall) return;
    for (const find of [mismatchesAt, wholeMismatchesAt])
      yield together(context.once(find, node).map((mismatch) => assertExpected(mismatch, context)));
  },
});
