import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { MISMATCH } from '../inference/mismatch';
import { proposeForSeeds } from '../inference/seeds';
import { isFeatureless } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { IMPLICIT_INDEX, keysOf } from './string-index';
import { assertType } from '../syntax/edits';

const isObjectKeys = (node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) && node.expression.getText() === 'Object.keys' && !ts.isAsExpression(node.parent);

function assertKeys(call: ts.CallExpression, context: Context): (Proposal | undefined)[] {
  const [object] = call.arguments;
  const type = object && context.typeOf(object);
  if (!object || !type || type.getStringIndexType() || type.getNumberIndexType()) return [];
  // The keys of `{}` would be `never`.
  if (isFeatureless(context.checker, type)) return [];
  return [assertType(call, context.spell(call, 'Array<', keysOf(object, context), '>'))];
}

export default defineRepair({
  name: 'object-keys',
  summary: "`Object.keys` gives the object's keys, as it did in Flow, and not any string",
  rank: 'assertion',
  codes: [...IMPLICIT_INDEX, ...MISMATCH],
  propose: (error, context) => proposeForSeeds(error, context, isObjectKeys, assertKeys),
});
