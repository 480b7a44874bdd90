import * as ts from '../compiler/typescript';
import { declarationsOf } from '../inference/symbols';
import { isAny } from '../inference/types';
import { defineRepair } from '../repair';
import { assertType, plainType, replaceType } from '../syntax/edits';
import { withoutParentheses } from '../syntax/nodes';

const ANY_CLASS = plainType('new (...args: any[]) => any');

export default defineRepair({
  name: 'untyped-bases',
  summary: 'A class that extends an `any` takes any arguments, where TypeScript would allow it none',
  rank: 'any',
  codes: [2554],
  *propose({ node }, context) {
    const creation = ts.findAncestor(node.parent, ts.isNewExpression);
    const owner =
      creation && declarationsOf(context.typeOf(creation).getSymbol()).find(ts.isClassLikeDeclaration);
    const base = owner?.heritageClauses
      ?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
      ?.types.find(ts.isExpressionWithTypeArguments)?.expression;
    if (!base || owner.members.some(ts.isConstructorDeclaration) || !isAny(context.typeOf(base))) return;
    const inner = withoutParentheses(base);
    yield ts.isAsExpression(inner) ? replaceType(inner.type, ANY_CLASS) : assertType(base, ANY_CLASS);
  },
});
