import * as ts from '../compiler/typescript';
import { contentsExpectedOf, contentsPutInto } from '../inference/contents';
import type { Context } from '../inference/context';
import { proposeForSeeds, SEED_ERRORS, typeSeed, usesOfSeed } from '../inference/seeds';
import { commonType, has, membersOf, widen } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { callOf, isAccess } from '../syntax/nodes';

export const isEmptyArray = (node: ts.Node): node is ts.ArrayLiteralExpression =>
  ts.isArrayLiteralExpression(node) && node.elements.length === 0;

/** The type of what `[...].concat(more)` is given. */
function concatenatedTo({ parent }: ts.Expression, context: Context): ts.Type[] {
  const call =
    ts.isPropertyAccessExpression(parent) && parent.name.text === 'concat' ? callOf(parent) : undefined;
  return (call?.arguments ?? [])
    .map(context.typeOf)
    .flatMap(membersOf)
    .map((type) => (context.checker.isArrayLikeType(type) && type.getNumberIndexType()) || type);
}

function plant(seed: ts.ArrayLiteralExpression, context: Context): (Proposal | undefined)[] {
  const { checker } = context;
  const uses = usesOfSeed(seed, context);
  const mayGrow = [seed, ...uses].some(({ parent }) => isAccess(parent));
  if (!mayGrow && !isEmptyArray(seed)) return [];
  const array = context.typeOf(seed);
  const [expected] = contentsExpectedOf(uses, array, context);
  const first = isEmptyArray(seed) ? undefined : array.getNumberIndexType();
  const added = [
    ...contentsPutInto(uses, array, context),
    ...[seed, ...uses].flatMap((use) => concatenatedTo(use, context)),
  ].filter((type) => type !== undefined);
  if (first && added.every((type) => context.fits(type, first))) return [];
  const isMixed = added.some((type) => has(type, ts.TypeFlags.Unknown));
  const held = isMixed
    ? checker.getUnknownType()
    : commonType(checker, [...(first ? [widen(checker, first)] : []), ...added]);
  return [expected?.[0], held].map((element) => typeSeed(seed, context, 'Array<', element, '>'));
}

export default defineRepair({
  name: 'empty-arrays',
  summary: '`[]`, or an array that grows, gets the type of what is later put into it',
  rank: 'type',
  codes: SEED_ERRORS,
  propose: (error, context) => proposeForSeeds(error, context, ts.isArrayLiteralExpression, plant),
});
