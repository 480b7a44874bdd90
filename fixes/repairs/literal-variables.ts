import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { MISMATCH, mismatchesAt } from '../inference/mismatch';
import { argumentsFor } from '../inference/parameters';
import { valuesAssignedTo } from '../inference/seeds';
import { has, isNullish, membersOf, unionOf } from '../inference/types';
import { defineRepair, type Proposal, type TypeText } from '../repair';
import { annotate, assertType, plainType, replaceType } from '../syntax/edits';
import { callOf, functionOf, hasModifier, identifiersOf, isFunctionValue } from '../syntax/nodes';
import { elementAccessAt, IMPLICIT_INDEX } from './string-index';

function unionOfLiterals(
  values: readonly ts.Expression[],
  place: ts.Node,
  context: Context,
): TypeText | undefined {
  const types = context.typesOf(values);
  const present = types.flatMap(membersOf).filter((type) => !isNullish(type));
  const areLiterals =
    present.length > 1 &&
    present.every((type) => has(type, ts.TypeFlags.StringLiteral | ts.TypeFlags.NumberLiteral));
  return areLiterals ? context.spell(place, unionOf(context.checker, types)) : undefined;
}

function narrowVariable(variable: ts.VariableDeclaration, context: Context): Proposal | undefined {
  if (variable.type) return undefined;
  if (variable.parent.flags & ts.NodeFlags.Const) {
    const value = variable.initializer?.getText() ?? '';
    return /^Symbol\.\w+$/.test(value) ? annotate(variable, plainType(`typeof ${value}`)) : undefined;
  }
  const assigned = valuesAssignedTo(context.usesOf(variable));
  const values = [...(variable.initializer ? [variable.initializer] : []), ...assigned];
  return assigned.length > 0 ? annotate(variable, unionOfLiterals(values, variable, context)) : undefined;
}

/** Only where all calls of the function can be seen. */
function narrowParameter(parameter: ts.ParameterDeclaration, context: Context): Proposal | undefined {
  const { type, initializer } = parameter;
  const fn = functionOf(parameter);
  if (type?.kind !== ts.SyntaxKind.StringKeyword || initializer || !ts.isFunctionDeclaration(fn))
    return undefined;
  const isPrivate =
    !hasModifier(fn, ts.SyntaxKind.ExportKeyword) &&
    ts.isExternalModule(fn.getSourceFile()) &&
    (identifiersOf(fn.getSourceFile()).get(fn.name?.text ?? '') ?? []).every(
      (use) => use === fn.name || callOf(use),
    );
  const values = isPrivate ? argumentsFor(parameter, context).flat() : [];
  return replaceType(type, unionOfLiterals(values, parameter, context));
}

/** The `['a', 'b']` over which a callback or a loop runs. */
function narrowList(runner: ts.Node, context: Context): Proposal | undefined {
  const { parent } = runner;
  const method = isFunctionValue(runner) && ts.isCallExpression(parent) ? parent.expression : undefined;
  const source = method && ts.isPropertyAccessExpression(method) ? method.expression : undefined;
  const named = ts.isForOfStatement(runner) ? runner.expression : source;
  const variable = named && ts.isIdentifier(named) ? context.declarationOf(named) : undefined;
  const isPrivate =
    variable &&
    ts.isVariableDeclaration(variable) &&
    !variable.type &&
    !(ts.getCombinedModifierFlags(variable) & ts.ModifierFlags.Export);
  const list = isPrivate ? variable.initializer : named;
  const isIt =
    list && ts.isArrayLiteralExpression(list) && list.elements[0] && list.elements.every(ts.isStringLiteral);
  return isIt ? assertType(list, plainType('const')) : undefined;
}

function* narrow(value: ts.Expression, isKey: boolean, context: Context): Generator<Proposal | undefined> {
  if (isFunctionValue(value)) return yield narrowList(value, context);
  const variable = ts.isIdentifier(value) ? context.ownDeclarationsOf([value])[0]?.[0] : undefined;
  if (variable && ts.isVariableDeclaration(variable)) {
    const loop = variable.parent.parent;
    yield ts.isForOfStatement(loop) ? narrowList(loop, context) : context.once(narrowVariable, variable);
  } else if (variable && ts.isParameterDeclaration(variable)) {
    if (!variable.type) yield narrowList(variable.parent, context);
    else if (isKey) yield context.once(narrowParameter, variable);
  }
}

export default defineRepair({
  name: 'literal-variables',
  summary: 'A variable, a key or a loop that is only ever given literals has their union as its type',
  rank: 'type',
  codes: [...IMPLICIT_INDEX, ...MISMATCH],
  *propose({ node, code }, context) {
    if (MISMATCH.includes(code)) {
      for (const { value } of context.once(mismatchesAt, node)) yield* narrow(value, false, context);
      return;
    }
    const key = elementAccessAt(node)?.argumentExpression;
    if (key) yield* narrow(key, true, context);
  },
});
