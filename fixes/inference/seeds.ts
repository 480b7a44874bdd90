// A seed is a first value that says too little of what is to come: `{}`, `[]`, `null` or `new Map()`.
import * as ts from '../compiler/typescript';
import type { CompilerError, Proposal, Proposals } from '../repair';
import { addTypeArguments, annotate, assertType } from '../syntax/edits';
import {
  calleeNameOf,
  isAssignment,
  isFallback,
  isFunctionValue,
  perNode,
  valueAssignedTo,
  withParentheses,
} from '../syntax/nodes';
import type { Context } from './context';
import { valueSourcesOf, type Region } from './sources';
import type { Part } from './spell';
import { commonType, isInformative, withoutNullish, type Inferred } from './types';

/** The errors that a seed's poor type can cause. */
export const SEED_ERRORS = [
  2322, 2339, 2345, 2349, 2353, 2362, 2363, 2365, 2367, 2488, 2531, 2532, 2538, 2551, 2571, 2722, 2739, 2740,
  2741, 2769, 7005, 7008, 7015, 7018, 7034, 7053, 18046, 18047, 18048,
];

const MAX_STEPS = 3;

type Holder =
  ts.VariableDeclaration | ts.ParameterDeclaration | ts.PropertyDeclaration | ts.PropertyAssignment;

const isHolder = (node: ts.Node): node is Holder =>
  ts.isVariableDeclaration(node) ||
  ts.isParameterDeclaration(node) ||
  ts.isPropertyDeclaration(node) ||
  ts.isPropertyAssignment(node);

/** The `reduce` call that starts from a value. */
function reductionOf(seed: ts.Expression): ts.CallExpression | undefined {
  const { parent } = seed;
  const isIt =
    ts.isCallExpression(parent) &&
    parent.arguments[1] === seed &&
    /^reduce(Right)?$/.test(calleeNameOf(parent) ?? '');
  return isIt ? parent : undefined;
}

/** The declaration that takes its type from a value. */
export function holderOfSeed(seed: ts.Expression): Holder | undefined {
  const reducer = reductionOf(seed)?.arguments[0];
  if (reducer)
    return isFunctionValue(reducer) && !reducer.parameters[0]?.type ? reducer.parameters[0] : undefined;
  const { parent } = withParentheses(seed);
  if (isFallback(parent) && parent.right === seed) return holderOfSeed(parent);
  return isHolder(parent) && !parent.type ? parent : undefined;
}

/** Proposes types for the seeds that an error may stem from. `plant` runs once for each. */
export function* proposeForSeeds<Seed extends ts.Node>(
  { node }: CompilerError,
  context: Context,
  isSeed: (node: ts.Node, context: Context) => node is Seed,
  plant: (seed: Seed, context: Context) => Proposals,
): Proposals {
  for (const region of context.once(nearRegions, node))
    for (const seed of context.once(finderOf(isSeed), region)) yield* context.lazily(plant, seed as Seed);
}

const finderOf = perNode(
  (isSeed: (node: ts.Node, context: Context) => boolean) =>
    ({ nodes }: Region, context: Context): ts.Node[] =>
      nodes.filter((node) => isSeed(node, context)),
);

const nearRegions = (node: ts.Node, context: Context): Region[] =>
  valueSourcesOf([node], context, MAX_STEPS).flat();

export const nearSources = (node: ts.Node, context: Context): ts.Node[] => [
  ...new Set(context.once(nearRegions, node).flatMap(({ nodes }) => nodes)),
];

/** Finds the sources of many errors in a few round trips, where each would take several. */
export function anticipateSeeds(errors: readonly CompilerError[], context: Context): void {
  const nodes = errors.flatMap(({ code, node }) => (SEED_ERRORS.includes(code) ? node : []));
  for (const [index, sources] of valueSourcesOf(nodes, context, MAX_STEPS).entries())
    context.remember(nearRegions, nodes[index] as ts.Node, sources);
}

/** The expressions that stand for a seed's value later on. */
export function usesOfSeed(seed: ts.Expression, context: Context): readonly ts.Expression[] {
  const holder = holderOfSeed(seed);
  const reduction = reductionOf(seed);
  const uses = holder ? context.usesOf(holder) : [];
  return reduction ? [reduction, ...uses] : uses;
}

export const valuesAssignedTo = (uses: readonly ts.Expression[]): ts.Expression[] =>
  uses.flatMap((use) => valueAssignedTo(use) ?? []);

/** The types that are asked of values where they are passed, returned or stored. */
export function typesExpectedOf(uses: readonly ts.Expression[], context: Context): ts.Type[] {
  const isDemanding = ({ parent }: ts.Node): boolean =>
    !ts.isSpreadAssignment(parent) &&
    !ts.isSpreadElement(parent) &&
    !(ts.isBinaryExpression(parent) && !isAssignment(parent)) &&
    !(ts.isVariableDeclaration(parent) && !parent.type);
  const demanded = uses.filter((use) => isDemanding(use) && !valueAssignedTo(use));
  context.checker.askEach(
    'getContextualType',
    demanded.map((use) => [use]),
  );
  return [...new Set(demanded.flatMap((use) => context.expectedAt(use) ?? []))];
}

/** The same without `null` and `undefined`, for a value that is neither. */
export function presentTypesExpectedOf(uses: readonly ts.Expression[], context: Context): ts.Type[] {
  const types = typesExpectedOf(uses, context).map(withoutNullish);
  return [...new Set(types)].filter((type) => isInformative(context.checker, type));
}

/** The narrowest of some types, if it fits all the others. */
export function narrowestOf(types: readonly ts.Type[], context: Context): Inferred | undefined {
  return (
    types.find((type) => types.every((other) => context.fits(type, other))) ??
    commonType(context.checker, types.slice(0, 1))
  );
}

/** Gives a seed a type: on its declaration where it has one, as the argument of `reduce`, or else by assertion. */
export function typeSeed(seed: ts.Expression, context: Context, ...parts: Part[]): Proposal | undefined {
  const type = context.spell(seed, ...parts);
  const reduction = reductionOf(seed);
  if (reduction) return addTypeArguments(reduction, type);
  const holder = holderOfSeed(seed);
  return holder && !ts.isPropertyAssignment(holder) && ts.isIdentifier(holder.name)
    ? annotate(holder, type)
    : assertType(seed, type);
}
