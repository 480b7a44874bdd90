import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { mismatchesAt } from '../inference/mismatch';
import { declarationsOf, firstDeclarationOf } from '../inference/symbols';
import { has, membersOf } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { insert } from '../syntax/edits';
import { boundAt } from './type-bounds';

const NOTHING_IN_COMMON = 2559;

/** TypeScript asks for a common property only of a type whose every part is all optional, and `object` is not. */
function takeAnyObject(
  actual: ts.Type,
  expected: ts.Type | undefined,
  context: Context,
): Proposal | undefined {
  const isObject = membersOf(actual.getNonNullableType()).every((member) =>
    has(member, ts.TypeFlags.Object | ts.TypeFlags.Intersection),
  );
  const symbol = expected?.getNonNullableType().getSymbol();
  const literal = declarationsOf(symbol).length === 1 ? firstDeclarationOf(symbol) : undefined;
  if (!isObject || !literal || !ts.isTypeLiteralNode(literal) || !context.isOwn(literal)) return undefined;
  const isOperand = ts.isArrayTypeNode(literal.parent) || ts.isTypeOperatorNode(literal.parent);
  const edits = isOperand
    ? [insert(literal.getStart(), '('), insert(literal.end, ' & object)')]
    : [insert(literal.end, ' & object')];
  return { subject: literal, edits };
}

export default defineRepair({
  name: 'optional-objects',
  summary: 'An object type whose properties are all optional takes objects that have none of them',
  rank: 'type',
  loosens: true,
  codes: [NOTHING_IN_COMMON],
  *propose({ node }, context) {
    const argument =
      ts.isTypeReferenceNode(node.parent) && node.parent.typeName === node ? node.parent : node;
    const bound = boundAt(argument, context);
    if (bound)
      return yield takeAnyObject(
        context.typeOf(argument),
        context.checker.getTypeFromTypeNode(bound),
        context,
      );
    for (const { actual, expected } of context.once(mismatchesAt, node))
      yield takeAnyObject(actual, expected, context);
  },
});
