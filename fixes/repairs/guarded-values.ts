import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { MISMATCH, mismatchesAt } from '../inference/mismatch';
import { argumentsOf, has, isNullish, membersOf } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { isUnderFlowSuppression } from '../suppress/flow-comments';
import { assertPresent, assertType, plainType } from '../syntax/edits';
import { guardsOf, stillHolds, typeofIn } from '../syntax/guards';
import { callOf } from '../syntax/nodes';
import { mayOnlyBeMissing, POSSIBLY_MISSING } from './non-null';
import { NOT_CALLABLE } from './refinements';

/** What a name stands for, if it is a constant of the same function without a type. */
function valueOf(node: ts.Expression, context: Context): ts.Expression {
  const variable = ts.isIdentifier(node) ? context.declarationOf(node) : undefined;
  if (!variable || !ts.isVariableDeclaration(variable) || variable.type) return node;
  const isNear =
    variable.getSourceFile() === node.getSourceFile() &&
    ts.findAncestor(variable, ts.isFunctionLike) === ts.findAncestor(node, ts.isFunctionLike);
  return (isNear && variable.parent.flags & ts.NodeFlags.Const && variable.initializer) || node;
}

/** The tests that still hold at a value. */
const factsAt = (value: ts.Expression, context: Context): string[] =>
  guardsOf(value)
    .map((guard) => valueOf(guard, context))
    .filter((test) => stillHolds(test, value))
    .map(textOf);

/** Without the blanks between its tokens. */
const textOf = (node: ts.Node): string => node.getText().replace(/('.*?'|".*?"|`[^`]*`)|\s+/g, '$1');

/** The rest of a test by which a length is at least 1. */
const NOT_EMPTY = /^(|>[\w$.#]+|>=[1-9]\d*|!==?0)$/;

function isShownPresent(value: ts.Expression, context: Context): boolean {
  const facts = factsAt(value, context);
  if (!ts.isCallExpression(value))
    return facts.includes(textOf(value)) || facts.includes(`${textOf(value)}!=null`);
  if (!ts.isPropertyAccessExpression(value.expression)) return false;
  const { expression: holder, name } = value.expression;
  const length = `${textOf(holder)}.length`;
  const isFilled = /^(pop|shift)$/.test(name.text)
    ? facts.some((fact) => fact.startsWith(length) && NOT_EMPTY.test(fact.slice(length.length)))
    : name.text === 'get' && facts.includes(`${textOf(holder)}.has(${value.arguments.map(textOf).join()})`);
  if (!isFilled) return false;
  // What it holds may itself be missing.
  const type = context.typeOf(holder);
  const isCollection = /^(Array|(Readonly|Weak)?Map)$/.test(type.getSymbol()?.name ?? '');
  const element = isCollection ? argumentsOf(context.checker, type).at(-1) : undefined;
  return element !== undefined && !membersOf(element).some(isNullish);
}

/** TypeScript leaves nothing of a value that a test shows to be what its type rules out. */
function assertFunction(node: ts.Node, context: Context): Proposal | undefined {
  const isTestedCallee =
    ts.isIdentifier(node) &&
    callOf(node) &&
    guardsOf(node).some((test) => typeofIn(test, node) === 'function' && stillHolds(test, node));
  return isTestedCallee && has(context.typeOf(node), ts.TypeFlags.Never)
    ? assertType(node, plainType('(...args: unknown[]) => unknown'))
    : undefined;
}

export default defineRepair({
  name: 'guarded-values',
  summary: 'A value is asserted to be there, or to be a function, right after a test that shows it',
  rank: 'assertion',
  isEvident: true,
  codes: [NOT_CALLABLE, ...POSSIBLY_MISSING, ...MISMATCH],
  *propose({ node, code }, context) {
    if (code === NOT_CALLABLE) return yield assertFunction(node, context);
    // Elsewhere, Flow's word is enough for a `!`.
    if (!isUnderFlowSuppression(node) || guardsOf(node).length === 0) return;
    const missing = MISMATCH.includes(code)
      ? context
          .once(mismatchesAt, node)
          .flatMap((mismatch) => (mayOnlyBeMissing(mismatch, context) ? mismatch.value : []))
      : [node].filter(ts.isExpression);
    for (const use of missing)
      for (const value of new Set([use, valueOf(use, context)]))
        if (isShownPresent(value, context)) yield assertPresent(value);
  },
});
