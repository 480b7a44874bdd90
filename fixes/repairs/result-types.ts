import * as ts from '../compiler/typescript';
import { conflictsAt, isPlain, type Pair } from '../inference/conflicts';
import type { Context } from '../inference/context';
import { mismatchesAt } from '../inference/mismatch';
import { has } from '../inference/types';
import { defineRepair, type Proposal, type Proposals } from '../repair';
import { annotateResult, insert, plainType, replaceType } from '../syntax/edits';
import { hasBody, isFunctionValue, returnedBy } from '../syntax/nodes';

const NOT_A_PROMISE = 1064;
const NO_RETURN = 2355;
export const IMPLICIT_RESULT = [7010, 7011, 7023, 7024];

/** Flow has one type for `void` and `undefined`, so that `return fail()` fits a result that may be missing. */
function returnUndefined(node: ts.Node, context: Context): Proposal | undefined {
  const call = context.once(mismatchesAt, node).find(({ actual }) => has(actual, ts.TypeFlags.Void))?.value;
  const fn =
    call && ts.isCallExpression(call)
      ? context.checker.getResolvedSignature(call).declaration?.resolve()
      : undefined;
  if (!fn || !hasBody(fn) || returnedBy(fn).length > 0) return undefined;
  return fn.type ? replaceType(fn.type, plainType('undefined')) : annotateResult(fn, plainType('undefined'));
}

/** A callback that returns what a `void` function gives, where its type allows `undefined` among other results. */
function allowVoid(node: ts.Node, context: Context): Proposal | undefined {
  const value = context.once(mismatchesAt, node).find(({ actual }) => has(actual, ts.TypeFlags.Void))?.value;
  const fn = ts.findAncestor(value, isFunctionValue);
  if (!value || !fn || fn.type || !returnedBy(fn).includes(value)) return undefined;
  return resultToVoid(context.checker.getContextualType(fn), context);
}

const signatureOf = (type: ts.Type | undefined): ts.Signature | undefined =>
  type?.getNonNullableType().getCallSignatures()[0];

/** The same for a function that is given by name, or as a property. */
function* allowVoidFunctions(node: ts.Node, context: Context): Proposals {
  for (const find of [mismatchesAt, conflictsAt])
    for (const { actual, expected } of context.once<ts.Node, Pair[]>(find, node)) {
      const result = isPlain(actual) ? signatureOf(actual)?.getReturnType() : undefined;
      if (result && has(result, ts.TypeFlags.Void)) yield resultToVoid(expected, context);
    }
}

function resultToVoid(callback: ts.Type | undefined, context: Context): Proposal | undefined {
  const handle = signatureOf(callback)?.declaration;
  const { type }: Partial<ts.AnyNode> = (handle && context.catalog.holds(handle) && handle.resolve()) || {};
  const absent =
    type && ts.isUnionTypeNode(type)
      ? type.types.find(({ kind }) => kind === ts.SyntaxKind.UndefinedKeyword)
      : undefined;
  return absent && replaceType(absent, plainType('void'));
}

/** A function whose result may be missing need not return at all in Flow. */
function allowNoReturn(result: ts.TypeNode, context: Context): Proposal | undefined {
  const type = context.checker.getTypeFromTypeNode(result);
  if (has(type, ts.TypeFlags.Unknown)) return replaceType(result, plainType('void'));
  const mayBeMissing = context.fits(context.checker.getUndefinedType(), type);
  return mayBeMissing ? { subject: result, edits: [insert(result.end, ' | void')] } : undefined;
}

/** An async function that returns nothing gives `undefined`, which `Promise<void>` does not promise. */
function promiseUndefined(node: ts.Node, context: Context): Proposal | undefined {
  const fn = context
    .once(mismatchesAt, node)
    .map(({ value }) => value)
    .find(isFunctionValue);
  return fn?.type?.getText() === 'Promise<void>' && returnedBy(fn).length === 0
    ? replaceType(fn.type, plainType('Promise<undefined>'))
    : undefined;
}

export function functionNamedAt(node: ts.Node): ts.SignatureDeclaration | undefined {
  return ts.findAncestor(
    ts.isVariableDeclaration(node.parent) ? node.parent.initializer : node,
    ts.isSignatureDeclaration,
  );
}

/** The result of a recursive function, from the returns that do not depend on it. */
function breakCycle(fn: ts.SignatureDeclaration | undefined, context: Context): Proposal | undefined {
  if (!fn || !hasBody(fn) || fn.asteriskToken || ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Async)
    return undefined;
  return annotateResult(fn, context.spell(fn, context.typeHolding(returnedBy(fn))));
}

export default defineRepair({
  name: 'result-types',
  summary:
    'A function that returns nothing, calls itself or is async gets the result type that TypeScript needs',
  rank: 'type',
  codes: [2322, 2345, NOT_A_PROMISE, NO_RETURN, ...IMPLICIT_RESULT],
  propose({ node, code }, context) {
    if (code === NOT_A_PROMISE)
      return [
        { subject: node, edits: [insert(node.getStart(), 'Promise<Awaited<'), insert(node.end, '>>')] },
      ];
    if (code === NO_RETURN) return ts.isTypeNode(node) ? [allowNoReturn(node, context)] : [];
    if (IMPLICIT_RESULT.includes(code)) return [breakCycle(functionNamedAt(node), context)];
    return [
      returnUndefined(node, context),
      allowVoid(node, context),
      promiseUndefined(node, context),
      ...allowVoidFunctions(node, context),
    ];
  },
});
