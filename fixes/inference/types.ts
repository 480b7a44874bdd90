// Questions about types.
import ts from 'typescript';

const { TypeFlags } = ts;
const NULLISH = TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void;

/** The two things that are needed and not in the compiler's declared interface. Its version is pinned. */
interface Internals {
  getUnionType(types: readonly ts.Type[]): ts.Type;
}
interface UnionInternals {
  origin?: ts.Type;
}

export const has = (type: ts.Type, flags: ts.TypeFlags): boolean => (type.flags & flags) !== 0;
export const isAny = (type: ts.Type): boolean => has(type, TypeFlags.Any);
export const isNullish = (type: ts.Type): boolean => has(type, NULLISH);
export const membersOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);

/** A union as it was written, with its aliases not yet flattened. */
export const asWritten = (type: ts.UnionType): ts.Type => (type as UnionInternals).origin ?? type;

export const unionOf = (checker: ts.TypeChecker, types: readonly ts.Type[]): ts.Type =>
  (checker as unknown as Internals).getUnionType(types);

export function isReference(type: ts.Type): type is ts.TypeReference {
  return (
    has(type, TypeFlags.Object) && ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference) !== 0
  );
}

/** The type arguments as they are written: without the `this` that classes and interfaces add. */
export function argumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (!isReference(type)) return [];
  const { outerTypeParameters = [], typeParameters = [] } = type.target;
  return checker.getTypeArguments(type).slice(outerTypeParameters.length, typeParameters.length);
}

/** `{}` or `object`. */
export function isFeatureless(checker: ts.TypeChecker, type: ts.Type): boolean {
  return (
    has(type, TypeFlags.Object | TypeFlags.NonPrimitive) &&
    type.getProperties().length === 0 &&
    type.getCallSignatures().length === 0 &&
    type.getConstructSignatures().length === 0 &&
    checker.getIndexInfosOfType(type).length === 0
  );
}

/** Whether a type says anything about a value: `any`, `unknown`, `{}` and `never[]` do not. */
export function isInformative(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (has(type, TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Never) || isFeatureless(checker, type))
    return false;
  if (type.isUnion()) return type.types.every((member) => isInformative(checker, member));
  const held = type.aliasSymbol ? [] : argumentsOf(checker, type);
  return held.length === 0 || !held.every((argument) => has(argument, TypeFlags.Any | TypeFlags.Never));
}

/** The type that a variable would get from a value: `string` for `'a'`, but a choice of strings as it is. */
export function widen(checker: ts.TypeChecker, type: ts.Type): ts.Type {
  if (isNullish(type)) return type;
  const present = membersOf(type).filter((member) => !isNullish(member));
  const isSample = present.length === 1 || present.every((member) => member.isNumberLiteral());
  const isNamed = type.aliasSymbol ?? checker.getNonNullableType(type).aliasSymbol;
  return checker.getWidenedType(isSample && !isNamed ? checker.getBaseTypeOfLiteralType(type) : type);
}

function splitNullish(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  const missing = membersOf(type).filter(isNullish);
  return missing.length > 0 ? [checker.getNonNullableType(type), ...missing] : [type];
}

/** The one type that holds all of the informative ones. Undefined if there is none but `null` and `undefined`. */
export function commonType(checker: ts.TypeChecker, types: readonly ts.Type[]): ts.Type | undefined {
  const isNamed = (type: ts.Type): boolean => Boolean(type.aliasSymbol ?? type.isClassOrInterface());
  const known = [
    ...new Set(types.flatMap((type) => (type.aliasSymbol ? [type] : splitNullish(checker, type)))),
  ]
    .filter((type) => isInformative(checker, type))
    .sort((a, b) => Number(isNamed(b)) - Number(isNamed(a)));
  let widest: ts.Type[] = [];
  for (const type of known) {
    if (widest.some((kept) => checker.isTypeAssignableTo(type, kept))) continue;
    widest = [...widest.filter((kept) => !checker.isTypeAssignableTo(kept, type)), type];
  }
  return widest.every((type) => membersOf(type).every(isNullish)) ? undefined : unionOf(checker, widest);
}

/** The type of an object's keys that fits the keys in use. */
export function keyType(checker: ts.TypeChecker, keys: readonly ts.Type[]): ts.Type {
  const known = keys.filter((key) => !isAny(key));
  const areNumbers =
    known.length > 0 && known.every((key) => checker.isTypeAssignableTo(key, checker.getNumberType()));
  return areNumbers ? checker.getNumberType() : checker.getStringType();
}

export function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias
    ? checker.getAliasedSymbol(symbol)
    : checker.getExportSymbolOfSymbol(symbol);
}
