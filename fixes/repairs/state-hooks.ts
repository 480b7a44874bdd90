import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { narrowestOf, proposeForSeeds, SEED_ERRORS, typesExpectedOf } from '../inference/seeds';
import { commonType, isNullish, membersOf, unionOf, widen } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { addTypeArguments } from '../syntax/edits';
import { calleeNameOf, callOf, isFunctionValue, returnedBy } from '../syntax/nodes';

const isBareState = (node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) && calleeNameOf(node) === 'useState' && !node.typeArguments;

function plant(hook: ts.CallExpression, context: Context): (Proposal | undefined)[] {
  const { checker } = context;
  const { parent } = hook;
  if (!ts.isVariableDeclaration(parent) || !ts.isArrayBindingPattern(parent.name)) return [];
  const [reads = [], setters = []] = parent.name.elements.map((element) =>
    ts.isBindingElement(element) ? context.usesOf(element) : [],
  );
  const resultsOf = (value: ts.Expression): ts.Expression[] =>
    isFunctionValue(value) ? returnedBy(value) : [value];
  const typesOf = (values: readonly ts.Expression[]): ts.Type[] =>
    values.flatMap(resultsOf).map((value) => widen(checker, context.typeOf(value)));
  const first = typesOf(hook.arguments);
  const set = typesOf(setters.flatMap((setter) => callOf(setter)?.arguments?.[0] ?? []));
  // A setter that is handed on as a callback is given what that callback is given.
  const handed = typesExpectedOf(setters, context).flatMap((type) => {
    const parameter = type.getNonNullableType().getCallSignatures()[0]?.getParameters()[0];
    return parameter ? checker.getTypeOfSymbol(parameter) : [];
  });
  const expected = narrowestOf(typesExpectedOf(reads, context), context);
  const empty = first.flatMap(membersOf).filter(isNullish);
  return [
    commonType(checker, [...first, ...set, ...handed]),
    expected && unionOf(checker, [expected, ...empty]),
  ].map((type) => addTypeArguments(hook, context.spell(hook, type)));
}

export default defineRepair({
  name: 'state-hooks',
  summary: '`useState()` gets the type of what its setter is given',
  rank: 'type',
  codes: SEED_ERRORS,
  propose: (error, context) => proposeForSeeds(error, context, isBareState, plant),
});
