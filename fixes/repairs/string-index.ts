import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { holderOfSeed } from '../inference/seeds';
import { firstDeclarationOf } from '../inference/symbols';
import { has, isAny, isFeatureless } from '../inference/types';
import { defineRepair, type TypeText } from '../repair';
import { assertType } from '../syntax/edits';
import { valueAssignedTo } from '../syntax/nodes';

const NOT_A_NUMBER = 7015;
const NOT_A_KEY = 2536;
export const INDEXED = 7053;
export const IMPLICIT_INDEX = [NOT_A_NUMBER, NOT_A_KEY, INDEXED];

export const elementAccessAt = (node: ts.Node): ts.ElementAccessExpression | undefined =>
  [node, node.parent].find(ts.isElementAccessExpression);

export const isOneKey = (key: ts.Expression, context: Context): boolean =>
  has(context.typeOf(key), ts.TypeFlags.UniqueESSymbol | ts.TypeFlags.StringLiteral);

const isDottedName = (node: ts.Node): boolean =>
  ts.isIdentifier(node) ||
  (ts.isPropertyAccessExpression(node) &&
    !node.questionDotToken &&
    (isDottedName(node.expression) || node.expression.kind === ts.SyntaxKind.ThisKeyword));

/** `keyof T`, or `keyof typeof object` where its type has no name. */
export function keysOf(object: ts.Expression, context: Context): TypeText | undefined {
  const type = context.typeOf(object).getNonNullableType();
  if (isAny(type)) return undefined;
  const named = context.spell(object, type);
  if (named && /^[\w$.]+(<.*>)?$/.test(named.text)) return context.spell(object, 'keyof ', named);
  return isDottedName(object) ? context.spell(object, `keyof typeof ${object.getText()}`) : undefined;
}

export default defineRepair({
  name: 'string-index',
  summary: "A string that indexes an object is asserted to be one of the object's keys",
  rank: 'assertion',
  codes: IMPLICIT_INDEX,
  *propose({ node, code }, context) {
    const access = elementAccessAt(node);
    if (!access) return;
    const { expression: object, argumentExpression: key } = access;
    // Of the keys of the global object, some are read-only.
    if (valueAssignedTo(access) && /^global(This)?$/.test(object.getText()))
      return yield assertType(object, context.spellRecord(object, 'string', 'unknown'));
    const [objectType, keyType] = [context.typeOf(object), context.typeOf(key)];
    if (isFeatureless(context.checker, objectType)) {
      // A `{}` of the project's own gets its type once, where it is made.
      const origin = firstDeclarationOf(objectType.getSymbol());
      if (!origin || !ts.isObjectLiteralExpression(origin) || !holderOfSeed(origin) || !context.isOwn(origin))
        yield assertType(object, context.spellRecord(object, 'string', 'unknown'));
    } else if (!has(keyType, ts.TypeFlags.Literal | ts.TypeFlags.Number) && code !== NOT_A_NUMBER)
      yield assertType(key, keysOf(object, context));
  },
});
