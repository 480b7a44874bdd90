// The type of an object, read from the keys under which it is written and read.
import * as ts from '../compiler/typescript';
import type { TypeText } from '../repair';
import { valueAssignedTo } from '../syntax/nodes';
import { styleOf } from '../syntax/style';
import { contentsPutInto } from './contents';
import type { Context } from './context';
import { narrowestOf, typesExpectedOf, valuesAssignedTo } from './seeds';
import { braced, propertyKey } from './spell';
import { keyType } from './types';

export const indexedUses = (uses: readonly ts.Expression[]): ts.ElementAccessExpression[] =>
  uses.flatMap(({ parent }, index) =>
    ts.isElementAccessExpression(parent) && parent.expression === uses[index] ? parent : [],
  );

export const namedUses = (uses: readonly ts.Expression[]): ts.PropertyAccessExpression[] =>
  uses.flatMap(({ parent }) =>
    ts.isPropertyAccessExpression(parent) && !(parent.name.text in Object.prototype) ? parent : [],
  );

/** The type of a place, such as `a[key]`, from all the expressions that stand for it. */
export function typeOfSlot(
  accesses: readonly ts.Expression[],
  place: ts.Node,
  context: Context,
): TypeText | undefined {
  const values = valuesAssignedTo(accesses);
  const stored = context.typeHolding(values);
  if (stored)
    return (
      context.spell(place, stored) ??
      context.spell(place, narrowestOf(typesExpectedOf(accesses, context), context))
    );
  const array = values
    .map((value) => (ts.isBinaryExpression(value) ? value.right : value))
    .find(ts.isArrayLiteralExpression);
  const [element] = array ? contentsPutInto(accesses, context.typeOf(array), context) : [];
  if (element) return context.spell(place, 'Array<', element, '>');
  if (indexedUses(accesses).some(valueAssignedTo)) return recordOf(accesses, place, context);
  return context.spell(place, narrowestOf(typesExpectedOf(accesses, context), context));
}

export function keyTypeOf(uses: readonly ts.Expression[], context: Context): ts.Type {
  const keys = indexedUses(uses).map(({ argumentExpression }) => argumentExpression);
  const { checker } = context;
  return namedUses(uses).length > 0 ? checker.getStringType() : keyType(checker, context.typesOf(keys));
}

/** `Record<K, V>` for an object that is used as a map. */
export function recordOf(
  uses: readonly ts.Expression[],
  place: ts.Node,
  context: Context,
): TypeText | undefined {
  const value = typeOfSlot([...indexedUses(uses), ...namedUses(uses)], place, context);
  return context.spellRecord(place, keyTypeOf(uses, context), value);
}

/** `{ a?: T }` for an object that gets its properties one by one. */
export function shapeOf(
  uses: readonly ts.Expression[],
  place: ts.Node,
  context: Context,
): TypeText | undefined {
  const accesses = namedUses(uses);
  const names = [...new Set(accesses.map(({ name }) => name.text))];
  const types = names.map((name) =>
    typeOfSlot(
      accesses.filter((access) => access.name.text === name),
      place,
      context,
    ),
  );
  if (names.length === 0 || types.includes(undefined)) return undefined;
  const members = names.map(
    (name, index) => `${propertyKey(name, styleOf(place.getSourceFile()))}?: ${types[index]?.text}`,
  );
  return { text: braced(members, place), imports: types.flatMap((type) => type?.imports ?? []) };
}
