import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import {
  EXCESS_PROPERTY,
  MISMATCH,
  mismatchesAt,
  wholeMismatchesAt,
  type Mismatch,
} from '../inference/mismatch';
import { declarationsOf, firstDeclarationOf, valueDeclarationOf } from '../inference/symbols';
import { has, isNullish, membersOf, unionOf } from '../inference/types';
import { mayOnlyBeMissing } from './non-null';
import { listSearchedFor } from './searched-values';
import { defineRepair, type Proposal } from '../repair';
import { assertPresent, assertType, together } from '../syntax/edits';
import {
  accessNamedBy,
  callOf,
  isAccess,
  isFunctionValue,
  isInvocation,
  valueAssignedTo,
} from '../syntax/nodes';

export const NOT_CALLABLE = 2349;
const NO_OVERLOAD = 2769;

const isNarrowable = (value: ts.Expression): boolean => ts.isIdentifier(value) || isAccess(value);

const hasUnknownKeys = (property: ts.AnyNode): boolean =>
  !property.name || ts.isComputedPropertyName(property.name);

/** A literal shows all that it has, so one that lacks a property of each expected type is none of them. */
function isKnownToLack({ value, actual, expected }: Mismatch, context: Context): boolean {
  const literal = ts.isIdentifier(value) ? firstDeclarationOf(actual.getSymbol()) : value;
  if (!literal || !ts.isObjectLiteralExpression(literal) || literal.properties.some(hasUnknownKeys))
    return false;
  // It may have been given more since.
  const holder = literal === value ? undefined : context.declarationOf(value);
  if (holder && context.usesOf(holder).some(({ parent }) => isAccess(parent) && valueAssignedTo(parent)))
    return false;
  const present = new Set(actual.getProperties().map(({ name }) => name));
  return membersOf(expected.getNonNullableType()).every(
    (member) =>
      !has(member, ts.TypeFlags.Object | ts.TypeFlags.Intersection | ts.TypeFlags.Instantiable) ||
      member
        .getProperties()
        .some(
          ({ name, flags }) =>
            !(flags & ts.SymbolFlags.Optional) && !present.has(name) && !name.startsWith('__'),
        ),
  );
}

/** A function that reads an argument is not one that is called without it. */
function needsMoreArguments({ actual, expected }: Mismatch, { checker }: Context): boolean {
  if (actual.isUnionType()) return false;
  const [own, overload] = actual.getCallSignatures();
  const callers = membersOf(expected).flatMap((member) => member.getCallSignatures());
  if (!own || overload || callers.length === 0 || callers.some((each) => each.hasRestParameter)) return false;
  const given = Math.max(...callers.map((each) => each.getParameters().length));
  const wanted = valueDeclarationOf(own.getParameters()[given]);
  if (!wanted || !ts.isParameterDeclaration(wanted) || wanted.dotDotDotToken) return false;
  return !checker.isTypeAssignableTo(checker.getUndefinedType(), own.getTypeParameterAtPosition(given));
}

/** Only the file that declares an opaque type may make values of it. */
const isDeclaredBeside = (type: ts.Type, value: ts.Node): boolean =>
  firstDeclarationOf(type.getAliasSymbol())?.getSourceFile() === value.getSourceFile();

function assertExpected(mismatch: Mismatch, context: Context): Proposal | undefined {
  const { value, actual, expected } = mismatch;
  if (mayOnlyBeMissing(mismatch, context)) return assertPresent(value);
  const { checker } = context;
  const present = expected.getNonNullableType();
  if (has(present, ts.TypeFlags.Never) || isFunctionValue(value)) return undefined;
  const fitting = membersOf(actual).filter((member) => context.fits(member, expected) && !isNullish(member));
  // An opaque type is narrower than `number`, and not than `0`.
  const wholeFor = (member: ts.Type): ts.Type =>
    member.isIntersectionType() && has(actual, ts.TypeFlags.Literal) && isDeclaredBeside(member, value)
      ? checker.getBaseTypeOfLiteralType(actual)
      : actual;
  const isNarrower = (): boolean =>
    membersOf(present).some((member) => context.fits(member, wholeFor(member)));
  const isObject = (type: ts.Type): boolean =>
    membersOf(type.getNonNullableType()).every(
      (member) =>
        (member.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection | ts.TypeFlags.Instantiable)) !== 0,
    );
  if (fitting.length === 0 && !(isObject(actual) && isObject(expected)) && !isNarrower()) return undefined;
  const target = membersOf(actual).some(isNullish) ? expected : present;
  return assertType(
    value,
    context.spell(value, target) ??
      // Only what has a name can have been narrowed. Of anything else, every member may be the value.
      context.spell(value, fitting.length > 0 && isNarrowable(value) ? unionOf(checker, fitting) : undefined),
  );
}

/** The one function in a union, of which the other members cannot be called. */
function assertCallable(node: ts.Node, context: Context): Proposal | undefined {
  const callee = accessNamedBy(node) ?? node;
  if (!ts.isExpression(callee) || !callOf(callee)) return undefined;
  const members = membersOf(context.typeOf(callee));
  const [only, another] = members.filter((member) => member.getCallSignatures().length > 0);
  return only && !another && members.length > 1 ? assertType(callee, context.spell(callee, only)) : undefined;
}

export default defineRepair({
  name: 'refinements',
  summary:
    'A value that Flow had narrowed, or knew to be of an opaque type, is asserted to be what its place needs',
  rank: 'assertion',
  codes: [...MISMATCH, EXCESS_PROPERTY, NOT_CALLABLE],
  *propose({ node, code }, context) {
    if (code === NOT_CALLABLE) return yield assertCallable(node, context);
    const literal = node.parent.parent;
    // An inexact object type takes more properties than it lists.
    if (code === EXCESS_PROPERTY && ts.isObjectLiteralExpression(literal)) {
      const expected = context.expectedAt(literal)?.getNonNullableType();
      const isDeclared = !declarationsOf(expected?.getSymbol()).some(ts.isObjectLiteralExpression);
      if (isDeclared) yield assertType(literal, context.spell(literal, expected));
      return;
    }
    const call = ts.findAncestor(node, isInvocation);
    // Flow takes each member of a union to the overload that fits it. Asserting one overload's type would be false.
    const isUnionCall =
      code === NO_OVERLOAD &&
      call &&
      context.isOwn(context.declarationOf(call.expression) ?? call) &&
      call.arguments?.includes(node as ts.Expression);
    if (isUnionCall || listSearchedFor(node)) return;
    const isFalse = (mismatch: Mismatch): boolean =>
      isKnownToLack(mismatch, context) || needsMoreArguments(mismatch, context);
    if (context.once(mismatchesAt, node).some(isFalse)) return;
    for (const find of [mismatchesAt, wholeMismatchesAt])
      yield together(context.once(find, node).map((mismatch) => assertExpected(mismatch, context)));
  },
});
