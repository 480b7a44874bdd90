// From an object that does not fit its place to the properties that are to blame, wherever they are declared.
import * as ts from '../compiler/typescript';
import type { Context } from './context';
import { mismatchesAt } from './mismatch';
import { has, isBuiltIn, membersOf } from './types';

export interface Pair {
  actual: ts.Type;
  expected: ts.Type;
}

/** A property whose type in the value does not fit its type in the place. */
export interface Conflict extends Pair {
  given: ts.Symbol;
  wanted: ts.Symbol;
}

const MAX_DEPTH = 3;
const MAX_MEMBERS = 3;

const objectsIn = (type: ts.Type): ts.Type[] =>
  membersOf(type).filter(
    (member) => has(member, ts.TypeFlags.Object | ts.TypeFlags.Intersection) && !isBuiltIn(member),
  );

/** A literal, a function or a class itself. The instances of classes are many, and no repair changes their fields for this. */
export const isPlain = (type: ts.Type): boolean =>
  type.isObjectType() && (type.objectFlags & (ts.ObjectFlags.Anonymous | ts.ObjectFlags.Mapped)) !== 0;

function conflictsOf({ actual, expected }: Pair, context: Context, depth: number): Conflict[] {
  const { checker } = context;
  const sources = has(expected, ts.TypeFlags.StructuredType) ? membersOf(actual).filter(isPlain) : [];
  if (sources.length > MAX_MEMBERS) return [];
  const offered = new Map(sources.flatMap((type) => type.getProperties()).map((each) => [each.name, each]));
  const targets = offered.size > 0 ? objectsIn(expected) : [];
  const shared = (targets.length > MAX_MEMBERS ? [] : targets)
    .flatMap((type) => type.getProperties())
    .flatMap((wanted) => {
      const given = offered.get(wanted.name);
      return given && given !== wanted ? { given, wanted } : [];
    });
  if (shared.length === 0) return [];
  const types = checker.getTypeOfSymbol(shared.flatMap(({ given, wanted }) => [given, wanted]));
  const all = shared.map((symbols, index) => {
    const [given, wanted] = types.slice(2 * index) as [ts.Type, ts.Type];
    return { ...symbols, actual: given, expected: wanted };
  });
  const fitting = checker.askEach(
    'isTypeAssignableTo',
    all.map((each) => [each.actual, each.expected]),
  );
  return all
    .filter((_, index) => !fitting[index])
    .flatMap((each) => [each, ...(depth < MAX_DEPTH ? conflictsOf(each, context, depth + 1) : [])]);
}

/** An error about what is spread into a tag stands at the tag's name. */
function attributesAt({ parent }: ts.Node, context: Context): Pair[] {
  if (!ts.isJsxOpeningLikeElement(parent)) return [];
  const spread = parent.attributes.properties
    .filter(ts.isJsxSpreadAttribute)
    .map(({ expression }) => expression);
  const expected = spread.length > 0 ? context.checker.getContextualType(parent.attributes) : undefined;
  return expected ? context.typesOf(spread).map((actual) => ({ actual, expected })) : [];
}

/** The conflicts within the values that an error is about, each before those within it. */
export function conflictsAt(node: ts.Node, context: Context): Conflict[] {
  const pairs = [...context.once(mismatchesAt, node), ...attributesAt(node, context)];
  return pairs.flatMap((pair) => conflictsOf(pair, context, 1));
}
