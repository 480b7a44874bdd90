import * as ts from '../compiler/typescript';
import { conflictsAt } from '../inference/conflicts';
import type { Context } from '../inference/context';
import { MISMATCH, mismatchesAt } from '../inference/mismatch';
import { holderOfSeed, nearSources, presentTypesExpectedOf, typeSeed } from '../inference/seeds';
import { parameterFor } from '../inference/sources';
import { ownDeclarationOf } from '../inference/symbols';
import { argumentsOf, has, membersOf } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { annotateResult, assertType, plainType, together } from '../syntax/edits';
import { hasBody, hasModifier, returnedBy } from '../syntax/nodes';

const SPREAD_OF_ARRAY = 2556;
const MAX_DEPTH = 3;

const isPrimitive = (node: ts.Node): boolean =>
  ts.isStringLiteralLikeNode(node) ||
  ts.isNumericLiteral(node) ||
  [ts.SyntaxKind.TrueKeyword, ts.SyntaxKind.FalseKeyword].includes(node.kind);

const isCompound = (node: ts.Node): boolean =>
  (ts.isObjectLiteralExpression(node) && node.properties.length > 0) ||
  (ts.isArrayLiteralExpression(node) && node.elements.length > 0);

/** An object given to a function such as `<T>(value: T) => Readonly<T>`, whose result a declaration takes. */
function isPassedThrough(node: ts.Node, context: Context): boolean {
  const { parent } = node;
  if (!ts.isObjectLiteralExpression(node) || !ts.isCallExpression(parent)) return false;
  if (parent.typeArguments || !holderOfSeed(parent)) return false;
  const declared = parameterFor(node, context)?.type;
  return Boolean(declared && context.checker.getTypeFromTypeNode(declared).isTypeParameter());
}

/** A literal that a declaration, or a function's result, takes its type from and widens. */
function isWidened(node: ts.Node, context: Context): node is ts.Expression {
  if (!isCompound(node) && !isPrimitive(node)) return false;
  if (isPassedThrough(node, context)) return true;
  const { parent } = node;
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent) || ts.isExportAssignment(parent))
    return isCompound(node);
  const holder = holderOfSeed(node as ts.Expression);
  if (!holder || ts.isPropertyAssignment(holder)) return false;
  return isCompound(node) || !(ts.getCombinedNodeFlags(holder) & ts.NodeFlags.Const);
}

const isWrittenAsLiteral = (type: ts.Type): boolean =>
  !type.isTypeReference() &&
  (type.getSymbol()?.declarations ?? []).some(({ kind }) => kind === ts.SyntaxKind.ObjectLiteralExpression);

/** The types of each property that two types both have. */
function sharedProperties(one: ts.Type, other: ts.Type, { checker }: Context): [ts.Type, ts.Type][] {
  const properties = one.getProperties();
  const namesakes = checker.askEach(
    'getPropertyOfType',
    properties.map(({ name }) => [other, name]),
  );
  const pairs = properties.flatMap((property, index): [ts.Symbol, ts.Symbol][] =>
    namesakes[index] ? [[property, namesakes[index]]] : [],
  );
  checker.askEach(
    'getTypeOfSymbol',
    pairs.flat().map((symbol) => [symbol]),
  );
  return pairs.map(([mine, theirs]) => [checker.getTypeOfSymbol(mine), checker.getTypeOfSymbol(theirs)]);
}

/** Whether a type has a `string` or an array where a literal or a tuple is expected. */
function isTooWide(actual: ts.Type, expected: ts.Type, context: Context, depth = 0): boolean {
  const { checker } = context;
  if (depth > MAX_DEPTH || context.fits(actual, expected)) return false;
  return membersOf(actual).some((given) =>
    membersOf(expected).some((wanted) => {
      if (has(wanted, ts.TypeFlags.Literal))
        return (
          !has(given, ts.TypeFlags.StringLiteral | ts.TypeFlags.NumberLiteral) &&
          has(checker.getBaseTypeOfLiteralType(wanted), checker.getBaseTypeOfLiteralType(given).flags)
        );
      if (!has(given, ts.TypeFlags.Object) || !has(wanted, ts.TypeFlags.StructuredOrInstantiable))
        return false;
      if (given.isTypeReference() && checker.isArrayType(given)) {
        const [element, other] = [given, wanted].map((type) => argumentsOf(checker, type)[0]);
        return (
          checker.isTupleType(wanted) ||
          Boolean(element && other && isTooWide(element, other, context, depth + 1))
        );
      }
      return (
        isWrittenAsLiteral(given) &&
        sharedProperties(given, wanted, context).some(([one, other]) =>
          isTooWide(one, other, context, depth + 1),
        )
      );
    }),
  );
}

function tupleOf(array: ts.ArrayLiteralExpression, context: Context): Proposal | undefined {
  if (array.elements.some(ts.isSpreadElement)) return undefined;
  const elements = array.elements.flatMap((element) => [', ', context.typeHolding([element])]).slice(1);
  const fn =
    ts.isReturnStatement(array.parent) || ts.isArrowFunction(array.parent)
      ? ts.findAncestor(array, hasBody)
      : undefined;
  if (fn && returnedBy(fn).length === 1 && !hasModifier(fn, ts.SyntaxKind.AsyncKeyword))
    return annotateResult(fn, context.spell(array, '[', ...elements, ']'));
  return typeSeed(array, context, '[', ...elements, ']');
}

function plant(literal: ts.Expression, context: Context): (Proposal | undefined)[] {
  const holder = holderOfSeed(literal);
  const type = context.typeOf(holder?.name ?? literal);
  const declared = presentTypesExpectedOf(holder ? context.usesOf(holder) : [], context).find((each) =>
    isTooWide(type, each, context),
  );
  const named = declared && context.spell(literal, declared);
  const annotation = named && typeSeed(literal, context, named);
  if (!isCompound(literal)) return [annotation];
  const isReassigned = holder && !(ts.getCombinedNodeFlags(holder) & ts.NodeFlags.Const);
  const asConst = assertType(literal, plainType('const'));
  // `as const` makes an array read-only, which few places accept.
  if (ts.isArrayLiteralExpression(literal)) return [annotation, tupleOf(literal, context), asConst];
  return isReassigned ? [annotation, asConst] : [asConst, annotation];
}

/** Only the properties at fault, however far their object has travelled. */
function narrowProperties(node: ts.Node, context: Context): Proposal | undefined {
  const values = context.once(conflictsAt, node).flatMap(({ given, actual, expected }) => {
    const property = ownDeclarationOf(given, context.catalog);
    const value = property && ts.isPropertyAssignment(property) ? property.initializer : undefined;
    const isIt = value && isPrimitive(value) && isTooWide(actual, expected, context);
    return isIt ? value : [];
  });
  const file = values[0]?.getSourceFile();
  const local = [...new Set(values)].filter((value) => value.getSourceFile() === file);
  return together(local.sort((a, b) => a.pos - b.pos).map((value) => assertType(value, plainType('const'))));
}

export default defineRepair({
  name: 'const-literals',
  summary: 'A literal that TypeScript widens, and Flow did not, keeps its narrow type',
  rank: 'type',
  codes: [...MISMATCH, SPREAD_OF_ARRAY],
  *propose({ node, code }, context) {
    const culprits =
      code === SPREAD_OF_ARRAY
        ? [node]
        : context
            .once(mismatchesAt, node)
            .filter(({ actual, expected }) => isTooWide(actual, expected, context))
            .map(({ value }) => value);
    for (const value of culprits) {
      const literals = context
        .once(nearSources, value)
        .filter((source) => isWidened(source, context))
        .filter(
          (literal) =>
            literal.pos > value.end ||
            literal.end < value.pos ||
            literal.getSourceFile() !== value.getSourceFile(),
        );
      for (const literal of literals.slice(0, 2)) yield* context.once(plant, literal);
    }
    if (code !== SPREAD_OF_ARRAY) yield narrowProperties(node, context);
  },
});
