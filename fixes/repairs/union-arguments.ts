import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { candidatesFor, genericSignatureOf } from '../inference/instances';
import { commonType, membersOf } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { addTypeArguments } from '../syntax/edits';

function instantiate(call: ts.CallExpression, context: Context): Proposal | undefined {
  const signature = genericSignatureOf(call.expression, context);
  const candidates = signature ? candidatesFor(signature, call.arguments, context) : [];
  if (!candidates.some((types) => new Set(types).size > 1)) return undefined;
  // One by one, as a union of many is too long for one type.
  const lists = candidates.map((types) => {
    const common = commonType(context.checker, types);
    const whole = context.spell(call, common);
    return whole
      ? [whole]
      : common
        ? membersOf(common).map((member) => context.spell(call, member))
        : [undefined];
  });
  if (
    lists.flat().some((type) => !type) ||
    lists.some((list) => list.length > 1 && list.some((type) => type?.text.includes('=>')))
  )
    return undefined;
  return addTypeArguments(call, {
    text: lists.map((list) => list.map((type) => type?.text).join(' | ')).join(', '),
    imports: lists.flat().flatMap((type) => type?.imports ?? []),
  });
}

export default defineRepair({
  name: 'union-arguments',
  summary: 'A type argument is the union of what all the arguments give, where TypeScript takes the first',
  rank: 'type',
  loosens: true,
  codes: [2322, 2345, 2739, 2740, 2741],
  propose({ node }, context) {
    const call = node.parent;
    const isOpen = ts.isCallExpression(call) && !call.typeArguments && call.arguments.length > 1;
    return isOpen && call.expression !== node ? [context.once(instantiate, call)] : [];
  },
});
