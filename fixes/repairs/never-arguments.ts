import * as ts from '../compiler/typescript';
import { has } from '../inference/types';
import { defineRepair } from '../repair';
import { plainType, replaceType } from '../syntax/edits';
import { withoutParentheses } from '../syntax/nodes';

export default defineRepair({
  name: 'never-arguments',
  summary: "A cast to `any` that gets a value past Flow's `empty` names `never`, which takes no `any`",
  rank: 'assertion',
  codes: [2345],
  *propose({ node }, { checker }) {
    const value = ts.isExpression(node) ? withoutParentheses(node) : node;
    if (!ts.isAsExpression(value) || value.type.kind !== ts.SyntaxKind.AnyKeyword) return;
    const expected = checker.getContextualType(value);
    if (expected && has(expected, ts.TypeFlags.Never)) yield replaceType(value.type, plainType('never'));
  },
});
