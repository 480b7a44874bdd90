import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { isTested, lookupAt, MISSING_PROPERTY, type Lookup } from '../inference/properties';
import { braced, type Part } from '../inference/spell';
import { firstDeclarationOf } from '../inference/symbols';
import { has, isFeatureless, membersOf, unionOf } from '../inference/types';
import { defineRepair } from '../repair';
import { assertType } from '../syntax/edits';

/** The DOM's subclasses, the most general first. */
const DOM_CLASSES = [
  'Node',
  'Element',
  'HTMLElement',
  'HTMLInputElement',
  'Text',
  'Document',
  'ShadowRoot',
  'HTMLStyleElement',
  'CSSStyleRule',
  'UIEvent',
  'MouseEvent',
  'KeyboardEvent',
  'TouchEvent',
  'InputEvent',
  'TransitionEvent',
];

/** The type that a variable or property was declared with, before any narrowing. */
export function declaredTypeOf(node: ts.Expression, context: Context): ts.Type | undefined {
  const symbol = context.symbolOf(ts.isPropertyAccessExpression(node) ? node.name : node);
  return symbol && context.checker.getTypeOfSymbol(symbol);
}

function* ownersOf({ object, name, access }: Lookup, context: Context): Generator<Part[]> {
  const { checker } = context;
  const type = context.typeOf(object).getNonNullableType();
  const isNever = has(type, ts.TypeFlags.Never);
  if (isNever && access && ts.isSatisfiesExpression(access.parent))
    return yield [braced([`${name}: never`], object)];
  const whole = isNever ? declaredTypeOf(object, context) : (checker.getBaseConstraintOfType(type) ?? type);
  const owners = (whole ? membersOf(whole) : []).filter((member) =>
    checker.getPropertyOfType(member.getApparentType(), name),
  );
  if (owners.length > 0) {
    const text = context.spell(
      object,
      owners.length === membersOf(whole ?? type).length ? whole : unionOf(checker, owners),
    );
    const isShort = text !== undefined && text.text.length <= 60;
    yield isShort
      ? [text]
      : [
          'Extract<',
          ts.isIdentifier(object) && !isNever ? `typeof ${object.text}` : whole,
          ', ',
          braced([`${name}: unknown`], object),
          '>',
        ];
    if (!isShort && access && isTested(access)) yield [owners[0]];
    return;
  }
  if (type.getSymbol()?.name === 'ReadonlyArray' && name in Array.prototype)
    yield ['Array<', type.getNumberIndexType(), '>'];
  if (isFeatureless(checker, type)) {
    if (!access || isTested(access)) yield [context.spellRecord(object, 'string', 'unknown')];
    return;
  }
  if (membersOf(type).some((member) => context.isOwn(firstDeclarationOf(member.getSymbol()) ?? object)))
    return;
  const subclass = DOM_CLASSES.flatMap((each) => checker.resolveName(each, ts.SymbolFlags.Type) ?? [])
    .map((symbol) => checker.getDeclaredTypeOfSymbol(symbol))
    .find((each) => checker.getPropertyOfType(each, name) && context.fits(each, type));
  yield [subclass];
}

export default defineRepair({
  name: 'property-owners',
  summary:
    'An object is asserted to be the member of its union, or the subclass, that has the property in use',
  rank: 'assertion',
  isEvident: true,
  codes: MISSING_PROPERTY,
  *propose({ node }, context) {
    const lookup = lookupAt(node);
    if (lookup)
      for (const parts of ownersOf(lookup, context))
        yield assertType(lookup.object, context.spell(lookup.object, ...parts));
  },
});
