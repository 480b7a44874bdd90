import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { proposeForSeeds, SEED_ERRORS } from '../inference/seeds';
import { commonType, widen } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { addTypeArguments } from '../syntax/edits';
import { callOf, isFunctionValue } from '../syntax/nodes';

const isBarePromise = (node: ts.Node): node is ts.NewExpression =>
  ts.isNewExpression(node) && node.expression.getText() === 'Promise' && !node.typeArguments;

function plant(promise: ts.NewExpression, context: Context): (Proposal | undefined)[] {
  const { checker } = context;
  const executor = promise.arguments?.[0];
  const resolve = executor && isFunctionValue(executor) ? executor.parameters[0] : undefined;
  const calls = resolve ? context.usesOf(resolve).flatMap((use) => callOf(use) ?? []) : [];
  const values = calls.flatMap((call) => call.arguments?.[0] ?? []);
  const result = commonType(
    checker,
    values.map((value) =>
      widen(checker, checker.getAwaitedType(context.typeOf(value)) ?? checker.getAnyType()),
    ),
  );
  if (values.length === 0) return [addTypeArguments(promise, context.spell(promise, 'void'))];
  return [
    addTypeArguments(promise, context.spell(promise, result, values.length < calls.length ? ' | void' : '')),
  ];
}

export default defineRepair({
  name: 'promise-results',
  summary: '`new Promise()` gets the type of what it is resolved with',
  rank: 'type',
  codes: [...SEED_ERRORS, 2794, 2810],
  propose: (error, context) => proposeForSeeds(error, context, isBarePromise, plant),
});
