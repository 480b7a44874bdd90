import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { has, membersOf, unionOf } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { annotate, assertType } from '../syntax/edits';

/** To Flow, `const mode = 'a'` is any string when it is compared. */
function widenConstant(operand: ts.Expression, context: Context): Proposal | undefined {
  const variable = ts.isIdentifier(operand) ? context.declarationOf(operand) : undefined;
  if (!variable || !ts.isVariableDeclaration(variable) || !variable.initializer) return undefined;
  const isLocal = ts.findAncestor(variable, ts.isFunctionLike) !== undefined;
  return isLocal && (ts.isStringLiteral(variable.initializer) || ts.isNumericLiteral(variable.initializer))
    ? annotate(
        variable,
        context.spell(variable, context.checker.getBaseTypeOfLiteralType(context.typeOf(operand))),
      )
    : undefined;
}

export default defineRepair({
  name: 'wide-comparisons',
  summary:
    'Two strings, numbers or objects whose types share no value are compared as a type that holds both',
  rank: 'assertion',
  codes: [2367],
  *propose({ node }, context) {
    if (!ts.isBinaryExpression(node)) return;
    const { checker } = context;
    const types = [node.left, node.right].map(context.typeOf);
    const kinds = types
      .flatMap((type) => membersOf(type.getNonNullableType()))
      .map((type) => (has(type, ts.TypeFlags.Object) ? undefined : checker.getBaseTypeOfLiteralType(type)));
    // A number that is compared with a string is a mistake.
    if (new Set(kinds).size > 1) return;
    yield* [node.left, node.right].map((operand) => widenConstant(operand, context));
    for (const type of [unionOf(checker, types), kinds[0]])
      yield assertType(node.left, context.spell(node, type));
  },
});
