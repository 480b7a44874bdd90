import * as ts from '../compiler/typescript';
import { readsSyntaxOf } from '../../core/settings';
import type { Context } from '../inference/context';
import { candidatesFor, genericSignatureOf } from '../inference/instances';
import { proposeForSeeds, SEED_ERRORS } from '../inference/seeds';
import type { Part } from '../inference/spell';
import { commonType } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { wrap } from '../syntax/edits';
import { calleeNameOf } from '../syntax/nodes';

const isBinding = (node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) && calleeNameOf(node) === 'bind' && node.arguments.length > 1;

function instantiate(call: ts.CallExpression, context: Context): (Proposal | undefined)[] {
  if (!ts.isPropertyAccessExpression(call.expression)) return [];
  if (!readsSyntaxOf(context.settingsAt(call), 'type arguments after `typeof`')) return [];
  const subject = call.expression.expression;
  const signature = genericSignatureOf(subject, context);
  const parts = (signature ? candidatesFor(signature, call.arguments.slice(1), context) : []).flatMap(
    (types): Part[] => [', ', commonType(context.checker, types)],
  );
  const types = parts.length > 0 ? context.spell(call, ...parts.slice(1)) : undefined;
  return types ? [{ subject, edits: wrap(subject, '(', `<${types.text}>)`), imports: types.imports }] : [];
}

export default defineRepair({
  name: 'bound-generics',
  summary: 'A generic function gets its type arguments before `bind`, which would make them `unknown`',
  rank: 'type',
  codes: SEED_ERRORS,
  *propose(error, context) {
    // What `bind` is given may be a callback with the error in it.
    const around = ts.findAncestor(error.node, isBinding);
    if (around) yield* context.once(instantiate, around);
    yield* proposeForSeeds(error, context, isBinding, instantiate);
  },
});
