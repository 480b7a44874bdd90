import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { lookupAt, MISSING_PROPERTY } from '../inference/properties';
import { holderOfSeed, typeSeed } from '../inference/seeds';
import { indexedUses, keyTypeOf, namedUses, typeOfSlot } from '../inference/shapes';
import { declarationsOf, firstDeclarationOf, valueDeclarationOf } from '../inference/symbols';
import { commonType, widen } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { elementAccessAt, IMPLICIT_INDEX } from './string-index';
import { replaceType } from '../syntax/edits';
import { isAssignment, isFallback, valueAssignedTo } from '../syntax/nodes';

function withoutAlias(type: ts.TypeNode | undefined, context: Context): ts.TypeNode | undefined {
  const alias =
    type && ts.isTypeReferenceNode(type) ? firstDeclarationOf(context.symbolOf(type.typeName)) : undefined;
  return alias && ts.isTypeAliasDeclaration(alias) && !alias.typeParameters ? alias.type : type;
}

/** The annotation from which an expression has its type, through constants and index signatures. */
function annotationOf(node: ts.Expression, context: Context): ts.TypeNode | undefined {
  if (isAssignment(node) || isFallback(node)) return annotationOf(node.left, context);
  if (ts.isElementAccessExpression(node)) {
    const outer = annotationOf(node.expression, context);
    const signature =
      outer && ts.isTypeLiteralNode(outer) ? outer.members.find(ts.isIndexSignatureDeclaration) : undefined;
    return withoutAlias(signature?.type, context);
  }
  const declaration = context.declarationOf(node);
  if (declaration && ts.isBindingElement(declaration) && ts.isObjectBindingPattern(declaration.parent)) {
    const property = context
      .typeOf(declaration.parent)
      .getProperty((declaration.propertyName ?? declaration.name)?.getText() ?? '');
    return withoutAlias(
      (valueDeclarationOf(property) as ts.PropertySignatureDeclaration | undefined)?.type,
      context,
    );
  }
  const { type, initializer } = (declaration ?? {}) as Partial<ts.VariableDeclaration>;
  if (type || !initializer || initializer.end > node.pos) return withoutAlias(type, context);
  return annotationOf(initializer, context);
}

/** The `{}`, the `object` or the object literal from which an indexed object has its type. */
function originOfIndexed(node: ts.Node, context: Context): ts.Node | undefined {
  const { object: assigned, access } = lookupAt(node) ?? {};
  const object = access && valueAssignedTo(access) ? assigned : elementAccessAt(node)?.expression;
  const annotation = object && annotationOf(object, context);
  if (annotation) return /^(object|\{\s*\})$/.test(annotation.getText()) ? annotation : undefined;
  return access
    ? undefined
    : object && declarationsOf(context.typeOf(object).getSymbol()).find(ts.isObjectLiteralExpression);
}

/** Flow lets any key index a `{}`. What is stored there tells the type of its values, or else they stay `any`. */
function openAnnotation(annotation: ts.TypeNode, context: Context): (Proposal | undefined)[] {
  const uses = context.usesOf(annotation.parent as ts.NamedDeclaration);
  const value = typeOfSlot([...indexedUses(uses), ...namedUses(uses)], annotation, context);
  const record = context.spellRecord(annotation, keyTypeOf(uses, context), value);
  return [record, context.spellRecord(annotation, 'string', 'any')].map((type) =>
    replaceType(annotation, type),
  );
}

/** A table of like values. One whose values differ would lose the type of each, and is left to an assertion. */
function openLiteral(literal: ts.ObjectLiteralExpression, context: Context): Proposal | undefined {
  const { checker } = context;
  const holder = holderOfSeed(literal);
  if (!holder) return undefined;
  const name = holder.name.getText();
  const hasKeysInTypes = literal.getSourceFile().text.includes(`typeof ${name}`);
  const isExported =
    ts.getCombinedModifierFlags(holder) & ts.ModifierFlags.Export ||
    context.usesOf(holder).some(({ parent }) => ts.isExportAssignment(parent));
  if (hasKeysInTypes || isExported) return undefined;
  const values = checker
    .getTypeOfSymbol(context.typeOf(literal).getProperties())
    .map((type) => widen(checker, type));
  const value = commonType(checker, values);
  if (!value || !values.every((each) => context.fits(value, each))) return undefined;
  return typeSeed(literal, context, context.spellRecord(literal, 'string', value));
}

export default defineRepair({
  name: 'index-signatures',
  summary: 'An object that is used as a table gets a `Record` type',
  rank: 'type',
  codes: [...IMPLICIT_INDEX, ...MISSING_PROPERTY],
  *propose({ node }, context) {
    const origin = originOfIndexed(node, context);
    if (origin && ts.isTypeNode(origin)) yield* context.once(openAnnotation, origin);
    if (origin && ts.isObjectLiteralExpression(origin)) yield context.once(openLiteral, origin);
  },
});
