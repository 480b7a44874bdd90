// What the type parameters of a function stand for, read from all of its arguments.
import * as ts from '../compiler/typescript';
import type { Context } from './context';
import { argumentsOf, isReference, membersOf } from './types';

const MAX_DEPTH = 4;

/** The types that stand in `actual` where `parameter` stands in `declared`. */
function matches(
  parameter: ts.Type,
  declared: ts.Type,
  actual: ts.Type,
  context: Context,
  depth: number,
): ts.Type[] {
  if (declared === parameter) return [actual];
  if (depth > MAX_DEPTH) return [];
  const { checker } = context;
  const within = (outer: ts.Type | undefined, given: ts.Type | undefined): ts.Type[] =>
    outer && given ? matches(parameter, outer, given, context, depth + 1) : [];
  if (declared.isUnionType())
    return declared.getTypes().flatMap((member) => (member === parameter ? [] : within(member, actual)));
  if (declared.isIntersectionType()) return declared.getTypes().flatMap((part) => within(part, actual));
  if (isReference(declared))
    return membersOf(actual).flatMap((member) => {
      const isAlike = member.getSymbol() === declared.getSymbol() || checker.isArrayLikeType(declared);
      const given = isAlike ? argumentsOf(checker, member) : [];
      return argumentsOf(checker, declared).flatMap((each, index) => within(each, given[index]));
    });
  if (!(declared.flags & ts.TypeFlags.Object)) return [];
  const resultOf = (type: ts.Type): ts.Type | undefined =>
    (type.getConstructSignatures()[0] ?? type.getCallSignatures()[0])?.getReturnType();
  return within(resultOf(declared), resultOf(actual));
}

/** For each type parameter of a signature, the types that the values give it. */
export function candidatesFor(
  signature: ts.Signature,
  values: readonly ts.Expression[],
  context: Context,
): ts.Type[][] {
  if (values.some(ts.isSpreadElement)) return [];
  return signature
    .getTypeParameters()
    .map((parameter) =>
      values.flatMap((value, index) =>
        matches(parameter, signature.getTypeParameterAtPosition(index), context.typeOf(value), context, 0),
      ),
    );
}

/** The one signature of a generic function. */
export function genericSignatureOf(callee: ts.Expression, context: Context): ts.Signature | undefined {
  const [only, another] = context.typeOf(callee).getCallSignatures();
  return only && !another && only.typeParameters?.length ? only : undefined;
}
