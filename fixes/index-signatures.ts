import ts from 'typescript';
import type { Context } from './inference/context';
import { holderOfSeed, typeSeed } from './inference/seeds';
import { indexedUses, keyTypeOf, typeOfSlot } from './inference/shapes';
import { commonType, widen } from './inference/types';
import { defineRepair, type Proposal } from './repair';
import { elementAccessAt, IMPLICIT_INDEX } from './string-index';
import { replaceType } from './syntax/edits';

/** The `{}` or the object literal from which an indexed object has its type. */
export function originOfIndexed(node: ts.Node, context: Context): ts.Node | undefined {
  const object = elementAccessAt(node)?.expression;
  const declaration = object && context.declarationOf(object);
  const annotation =
    declaration && 'type' in declaration ? (declaration.type as ts.TypeNode | undefined) : undefined;
  if (annotation)
    return ts.isTypeLiteralNode(annotation) && annotation.members.length === 0 ? annotation : undefined;
  return object && context.typeOf(object).getSymbol()?.declarations?.find(ts.isObjectLiteralExpression);
}

function openAnnotation(annotation: ts.TypeLiteralNode, context: Context): Proposal | undefined {
  const uses = context.usesOf(annotation.parent as ts.NamedDeclaration);
  const value = typeOfSlot(indexedUses(uses), annotation, context);
  return replaceType(
    annotation,
    context.spell(annotation, 'Record<', keyTypeOf(uses, context), ', ', value, '>'),
  );
}

/** A table of like values. One whose values differ would lose the type of each, and is left to an assertion. */
function openLiteral(literal: ts.ObjectLiteralExpression, context: Context): Proposal | undefined {
  const { checker } = context;
  const holder = holderOfSeed(literal);
  const values = context
    .typeOf(literal)
    .getProperties()
    .map((symbol) => widen(checker, checker.getTypeOfSymbol(symbol)));
  const value = commonType(checker, values);
  if (!holder || !value || !values.every((each) => context.fits(value, each))) return undefined;
  const name = holder.name.getText();
  const hasKeysInTypes = literal.getSourceFile().text.includes(`typeof ${name}`);
  const isExported =
    ts.getCombinedModifierFlags(holder) & ts.ModifierFlags.Export ||
    context.usesOf(holder).some(({ parent }) => ts.isExportAssignment(parent));
  return hasKeysInTypes || isExported ? undefined : typeSeed(literal, context, 'Record<string, ', value, '>');
}

export default defineRepair({
  name: 'index-signatures',
  summary: 'An object that is used as a table gets a `Record` type',
  rank: 'type',
  codes: IMPLICIT_INDEX,
  *propose({ node }, context) {
    const origin = originOfIndexed(node, context);
    if (origin && ts.isTypeLiteralNode(origin)) yield context.once(openAnnotation, origin);
    if (origin && ts.isObjectLiteralExpression(origin)) yield context.once(openLiteral, origin);
  },
});
