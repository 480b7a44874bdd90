// Questions about types.
import * as ts from '../compiler/typescript';

const { TypeFlags } = ts;
const NULLISH = TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void;
const PRIMITIVE = NULLISH | TypeFlags.Literal | TypeFlags.String | TypeFlags.Number | TypeFlags.BigInt;

/** A union that no code has written. The compiler offers no way to make one, so it only lists its parts. */
export class Union {
  readonly flags = TypeFlags.Union;

  /** At least two, of which those that are unions have names. */
  constructor(readonly parts: readonly ts.Type[]) {}
}

/** A type that was worked out here, to be compared or spelled. */
export type Inferred = ts.Type | Union;

export const has = (type: Inferred, flags: ts.TypeFlags): boolean => (type.flags & flags) !== 0;
export const isAny = (type: Inferred): boolean => has(type, TypeFlags.Any);
export const isNullish = (type: Inferred): boolean => has(type, NULLISH);

export function membersOf(type: Inferred): readonly ts.Type[] {
  if (type instanceof Union) return [...new Set(type.parts.flatMap(membersOf))];
  return type.isUnionType() ? type.getTypes() : [type];
}

/** Most types are known to be neither `null` nor `undefined` without asking. */
export const withoutNullish = (type: ts.Type): ts.Type =>
  has(type, TypeFlags.Object | TypeFlags.Any | (PRIMITIVE & ~NULLISH)) ? type : type.getNonNullableType();

/** A union as it was written, with its aliases not yet flattened. */
export const asWritten = (type: ts.UnionType): ts.Type => type.getOrigin() ?? type;

function namedPartsOf(type: Inferred): readonly ts.Type[] {
  if (type instanceof Union) return type.parts;
  if (!type.isUnionType() || type.getAliasSymbol() || has(type, TypeFlags.EnumLike)) return [type];
  const written = asWritten(type);
  return written.isUnionType() ? written.getTypes() : [type];
}

/** As the compiler would make it: each member once, and no literal beside its primitive. */
export function unionOf(checker: ts.Checker, types: readonly Inferred[]): Inferred {
  if (types[0] && types.every((type) => type === types[0])) return types[0];
  const all = [...new Set(types.flatMap(namedPartsOf))].filter((part) => !has(part, TypeFlags.Never));
  const top = all.find(isAny) ?? all.find((part) => has(part, TypeFlags.Unknown));
  if (top) return top;
  const covers = (whole: ts.Type, part: ts.Type): boolean =>
    membersOf(part).every(
      (member) =>
        membersOf(whole).includes(member) ||
        (has(member, TypeFlags.Literal | TypeFlags.Null | TypeFlags.Undefined) &&
          membersOf(whole).some(
            (other) =>
              has(other, PRIMITIVE) &&
              checker.isTypeAssignableTo(member, other) &&
              isNullish(other) === isNullish(member),
          )),
    );
  let parts: ts.Type[] = [];
  for (const part of all) {
    if (!parts.some((kept) => covers(kept, part)))
      parts = [...parts.filter((kept) => !covers(part, kept)), part];
  }
  const rankOf = (part: ts.Type): number =>
    part.isUnionType() ? 0 : has(part, PRIMITIVE) ? part.flags : Infinity;
  return parts.length > 1
    ? new Union(parts.sort((a, b) => Number(rankOf(a) > rankOf(b)) - Number(rankOf(a) < rankOf(b))))
    : (parts[0] ?? checker.getNeverType());
}

export function fits(checker: ts.Checker, source: Inferred, target: Inferred): boolean {
  if (source === target) return true;
  if (source instanceof Union) return source.parts.every((part) => fits(checker, part, target));
  if (!(target instanceof Union)) return checker.isTypeAssignableTo(source, target);
  return membersOf(source).every((member) => target.parts.some((part) => fits(checker, member, part)));
}

export function isReference(type: ts.Type): type is ts.TypeReference {
  return type.isTypeReference();
}

/** The type arguments as they are written: without the `this` that classes and interfaces add. */
export function argumentsOf(checker: ts.Checker, type: ts.Type): readonly ts.Type[] {
  if (!isReference(type)) return [];
  if (type.isTupleType())
    return checker.getTypeArguments(type).slice(0, type.getTarget().elementFlags.length);
  const target = type.getTarget();
  const count = target.getTypeParameters().length;
  return count > 0 ? checker.getTypeArguments(type).slice(target.getOuterTypeParameters().length, count) : [];
}

/** An array, or a class of the platform: `interface Node` beside `var Node`. Their members are many, and slow to fetch. */
export function isBuiltIn(type: ts.Type): boolean {
  if (!isReference(type) && !type.isClassOrInterface()) return false;
  const { flags = 0, name } = type.getSymbol() ?? {};
  const isClass = Boolean(flags & ts.SymbolFlags.Interface && flags & ts.SymbolFlags.Variable);
  return isClass || name === 'ReadonlyArray' || type.isTupleType();
}

/** `{}` or `object`. */
export function isFeatureless(checker: ts.Checker, type: ts.Type): boolean {
  return (
    has(type, TypeFlags.Object | TypeFlags.NonPrimitive) &&
    !isBuiltIn(type) &&
    type.getProperties().length === 0 &&
    type.getCallSignatures().length === 0 &&
    type.getConstructSignatures().length === 0 &&
    type.getIndexInfos().length === 0
  );
}

/** `{ [key: string]: unknown }`. */
export function isDictionary(type: ts.Type): boolean {
  const values = type.getStringIndexType();
  return values !== undefined && has(values, TypeFlags.Unknown) && type.getProperties().length === 0;
}

/** Whether a type says anything about a value: `any`, `unknown`, `{}` and `never[]` do not. */
export function isInformative(checker: ts.Checker, type: ts.Type): boolean {
  if (has(type, TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Never)) return false;
  const isInstance = type.isObjectType() && (type.objectFlags & ts.ObjectFlags.Class) !== 0;
  if (!isInstance && isFeatureless(checker, type)) return false;
  if (type.isUnionType()) return type.getTypes().every((member) => isInformative(checker, member));
  const held = type.getAliasSymbol() ? [] : argumentsOf(checker, type);
  return held.length === 0 || !held.every((argument) => has(argument, TypeFlags.Any | TypeFlags.Never));
}

/** The type that a variable would get from a value: `string` for `'a'`, but a choice of strings as it is. */
export function widen(checker: ts.Checker, type: ts.Type): ts.Type {
  const isNominal = type.isClassOrInterface();
  if (isNominal || has(type, NULLISH | TypeFlags.Any | TypeFlags.String | TypeFlags.Number)) return type;
  if (has(type, TypeFlags.Object)) return checker.getWidenedType(type);
  const present = membersOf(type).filter((member) => !isNullish(member));
  const isSample = present.length === 1 || present.every((member) => member.isNumberLiteralType());
  const isNamed = type.getAliasSymbol() ?? withoutNullish(type).getAliasSymbol();
  const base = isSample && !isNamed ? checker.getBaseTypeOfLiteralType(type) : type;
  return has(base, PRIMITIVE) ? base : checker.getWidenedType(base);
}

function splitNullish(checker: ts.Checker, type: ts.Type): ts.Type[] {
  const missing = membersOf(type).filter(isNullish);
  return missing.length > 0 ? [type.getNonNullableType(), ...missing] : [type];
}

/** The one type that holds all of the informative ones. Undefined if there is none but `null` and `undefined`. */
export function commonType(checker: ts.Checker, types: readonly Inferred[]): Inferred | undefined {
  const isNamed = (type: ts.Type): boolean => Boolean(type.getAliasSymbol() ?? type.isClassOrInterface());
  const known = [
    ...new Set(
      types
        .flatMap((type) => (type instanceof Union ? type.parts : type))
        .flatMap((type) => (type.getAliasSymbol() ? [type] : splitNullish(checker, type))),
    ),
  ]
    .filter((type) => isInformative(checker, type))
    .sort((a, b) => Number(isNamed(b)) - Number(isNamed(a)));
  let widest: ts.Type[] = [];
  for (const type of known) {
    checker.askEach(
      'isTypeAssignableTo',
      widest.flatMap((kept): [ts.Type, ts.Type][] => [
        [type, kept],
        [kept, type],
      ]),
    );
    if (widest.some((kept) => checker.isTypeAssignableTo(type, kept))) continue;
    widest = [...widest.filter((kept) => !checker.isTypeAssignableTo(kept, type)), type];
  }
  return widest.every((type) => membersOf(type).every(isNullish)) ? undefined : unionOf(checker, widest);
}

/** The type of an object's keys that fits the keys in use. */
export function keyType(checker: ts.Checker, keys: readonly ts.Type[]): ts.Type {
  const known = keys.filter((key) => !isAny(key));
  const areNumbers =
    known.length > 0 && known.every((key) => checker.isTypeAssignableTo(key, checker.getNumberType()));
  return areNumbers ? checker.getNumberType() : checker.getStringType();
}

/** The same for many, in one round trip. */
export function resolveAliases(
  checker: ts.Checker,
  symbols: readonly (ts.Symbol | undefined)[],
): (ts.Symbol | undefined)[] {
  checker.askEach(
    'getAliasedSymbol',
    symbols.flatMap((symbol): [ts.Symbol][] =>
      symbol && symbol.flags & ts.SymbolFlags.Alias ? [[symbol]] : [],
    ),
  );
  return symbols.map((symbol) => symbol && resolveAlias(checker, symbol));
}

export function resolveAlias(checker: ts.Checker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol.getExportSymbol();
}
