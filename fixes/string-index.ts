import ts from 'typescript';
import type { Context } from './inference/context';
import { defineRepair, type TypeText } from './repair';
import { assertType } from './syntax/edits';

export const IMPLICIT_INDEX = [7015, 7053];

export const elementAccessAt = (node: ts.Node): ts.ElementAccessExpression | undefined =>
  [node, node.parent].find(ts.isElementAccessExpression);

const isDottedName = (node: ts.Node): boolean => ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node) && !node.questionDotToken && (isDottedName(node.expression) || node.expression.kind === ts.SyntaxKind.ThisKeyword));

/** `keyof T`, or `keyof typeof object` where its type has no name. */
export function keysOf(object: ts.Expression, context: Context): TypeText | undefined {
  const named = context.spell(object, context.typeOf(object).getNonNullableType());
  if (named && /^[\w$.]+(<.*>)?$/.test(named.text)) return context.spell(object, 'keyof ', named);
  return isDottedName(object) ? context.spell(object, `keyof typeof ${object.getText()}`) : undefined;
}

export default defineRepair({
  name: 'string-index',
  summary: "A string that indexes an object is asserted to be one of the object's keys",
  rank: 'assertion',
  codes: IMPLICIT_INDEX,
  *propose({ node }, context) {
    const access = elementAccessAt(node);
    if (!access || ts.isLiteralExpression(access.argumentExpression) || context.typeOf(access.expression).getProperties().length === 0) return;
    yield assertType(access.argumentExpression, keysOf(access.expression, context));
  },
});
