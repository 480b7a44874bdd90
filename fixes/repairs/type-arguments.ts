import * as ts from '../compiler/typescript';
import { contentsExpectedOf, contentsPutInto } from '../inference/contents';
import type { Context } from '../inference/context';
import { mismatchesAt, type Mismatch } from '../inference/mismatch';
import { holderOfSeed, proposeForSeeds, SEED_ERRORS, usesOfSeed } from '../inference/seeds';
import type { Part } from '../inference/spell';
import {
  argumentsOf,
  has,
  isAny,
  isFeatureless,
  isNullish,
  isReference,
  membersOf,
  unionOf,
  widen,
} from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { addTypeArguments } from '../syntax/edits';
import { calleeNameOf, callOf, identifiersOf, isInvocation } from '../syntax/nodes';

type Invocation = ts.CallExpression | ts.NewExpression;

/** A call that makes a generic container and is given nothing to tell what it holds. */
function isEmptyContainer(node: ts.Node, context: Context): node is Invocation {
  if (!isInvocation(node) || node.typeArguments || !holderOfSeed(node)) return false;
  // The first value of a ref is a sample of what it holds, and no more.
  if (calleeNameOf(node) === 'useRef') return true;
  const saysNothing = (argument: ts.Expression): boolean =>
    /^(null|undefined)$/.test(argument.getText()) ||
    (ts.isNewExpression(node) && isAny(context.typeOf(argument)));
  if (!(node.arguments ?? []).every(saysNothing)) return false;
  const { checker } = context;
  const isOpen = (type: ts.Type): boolean =>
    has(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown) || isNullish(type) || isFeatureless(checker, type);
  return argumentsOf(checker, context.typeOf(node)).some(isOpen);
}

function plant(seed: Invocation, context: Context): (Proposal | undefined)[] {
  const { checker } = context;
  const uses = usesOfSeed(seed, context);
  const container = context.typeOf(seed);
  const present = argumentsOf(checker, container);
  const put = contentsPutInto(uses, container, context);
  const first = (seed.arguments ?? [])
    .map((argument) => widen(checker, context.typeOf(argument)))
    .filter((type) => isNullish(type) || (calleeNameOf(seed) === 'useRef' && !isAny(type)));
  const lists = [
    ...contentsExpectedOf(uses, container, context).slice(0, 1),
    ...(put.some(Boolean) ? [put] : []),
  ];
  return lists.map((list) => {
    const parts = list.flatMap((type, index): Part[] => [
      ', ',
      type ? unionOf(checker, [type, ...first]) : present[index],
    ]);
    return addTypeArguments(seed, context.spell(seed, ...parts.slice(1)));
  });
}

/** The same for one that is made where its type is declared already. */
function instantiate({ value, actual, expected }: Mismatch, context: Context): Proposal | undefined {
  const generic = isInvocation(value) && !value.typeArguments && isReference(actual) && actual.getSymbol();
  const declared = generic && membersOf(expected).find((member) => member.getSymbol() === generic);
  if (!declared) return undefined;
  const parts = argumentsOf(context.checker, declared).flatMap((type): Part[] => [', ', type]);
  return parts.length > 0 ? addTypeArguments(value, context.spell(value, ...parts.slice(1))) : undefined;
}

export default defineRepair({
  name: 'type-arguments',
  summary: '`new Map()`, `new Set()`, `useRef()` and their kin get the type of what they later hold',
  rank: 'type',
  codes: SEED_ERRORS,
  *propose(error, context) {
    yield* proposeForSeeds(error, context, isEmptyContainer, plant);
    if (error.code === 2322)
      for (const mismatch of context.once(mismatchesAt, error.node)) yield instantiate(mismatch, context);
  },
  surveysIf: /\b(Weak)?Map\s*\(/,
  // `new Map()` is a `Map<any, any>`, of which the compiler says nothing.
  *survey(file, context) {
    for (const name of ['Map', 'WeakMap'].flatMap((each) => identifiersOf(file).get(each) ?? [])) {
      const seed = callOf(name);
      if (
        !seed ||
        !isEmptyContainer(seed, context) ||
        !argumentsOf(context.checker, context.typeOf(seed)).some(isAny)
      )
        continue;
      yield context
        .once(plant, seed)
        .filter((proposal) => !proposal?.edits.some(({ text }) => /\bany\b/.test(text)));
    }
  },
});
