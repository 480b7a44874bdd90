import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import {
  presentTypesExpectedOf,
  proposeForSeeds,
  SEED_ERRORS,
  typeSeed,
  usesOfSeed,
  valuesAssignedTo,
} from '../inference/seeds';
import { indexedUses, recordOf, shapeOf } from '../inference/shapes';
import { Union } from '../inference/types';
import { defineRepair, type Proposals } from '../repair';

export const isEmptyObject = (node: ts.Node): node is ts.ObjectLiteralExpression =>
  ts.isObjectLiteralExpression(node) && node.properties.length === 0;

function* plant(seed: ts.ObjectLiteralExpression, context: Context): Proposals {
  const uses = usesOfSeed(seed, context);
  const assigned = context.typeHolding(valuesAssignedTo(uses));
  const declared = [...presentTypesExpectedOf(uses, context), ...(assigned ? [assigned] : [])].slice(0, 2);
  const isIndexed = indexedUses(uses).length > 0;
  const fitting = declared.filter(
    (type) =>
      context.fits(context.typeOf(seed), type) &&
      (!isIndexed || type instanceof Union || !type.getProperties().length || type.getStringIndexType()),
  );
  for (const type of fitting) yield typeSeed(seed, context, type);
  yield typeSeed(seed, context, isIndexed ? recordOf(uses, seed, context) : shapeOf(uses, seed, context));
}

export default defineRepair({
  name: 'empty-objects',
  summary: '`{}` gets the type of what it is later filled with or used as',
  rank: 'type',
  codes: SEED_ERRORS,
  propose: (error, context) => proposeForSeeds(error, context, isEmptyObject, plant),
});
