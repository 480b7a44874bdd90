import ts from 'typescript';
import { contentsExpectedOf, contentsPutInto } from './inference/contents';
import type { Context } from './inference/context';
import { proposeForSeeds, SEED_ERRORS, typeSeed, usesOfSeed } from './inference/seeds';
import { defineRepair, type Proposal } from './repair';

export const isEmptyArray = (node: ts.Node): node is ts.ArrayLiteralExpression =>
  ts.isArrayLiteralExpression(node) && node.elements.length === 0;

function plant(seed: ts.ArrayLiteralExpression, context: Context): (Proposal | undefined)[] {
  const uses = usesOfSeed(seed, context);
  const array = context.typeOf(seed);
  const [expected] = contentsExpectedOf(uses, array, context);
  return [expected?.[0], ...contentsPutInto(uses, array, context)].map((element) => typeSeed(seed, context, 'Array<', element, '>'));
}

export default defineRepair({
  name: 'empty-arrays',
  summary: '`[]` gets the type of what is later put into it',
  rank: 'type',
  codes: SEED_ERRORS,
  propose: (error, context) => proposeForSeeds(error, context, isEmptyArray, plant),
});
