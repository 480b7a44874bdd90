import * as ts from '../compiler/typescript';
import { defineRepair } from '../repair';
import { isInvocation } from '../syntax/nodes';

export default defineRepair({
  name: 'library-signatures',
  summary:
    "Type arguments that were written for Flow's signature of a built-in, and do not fit TypeScript's, are left to inference",
  rank: 'type',
  codes: [2558, 2743],
  *propose({ node }, context) {
    const call = ts.findAncestor(node, isInvocation);
    const callee = call && context.declarationOf(call.expression);
    if (!call?.typeArguments || !callee || context.isOwn(callee)) return;
    const [open, close] = [ts.SyntaxKind.LessThanToken, ts.SyntaxKind.GreaterThanToken].map((kind) =>
      call.getChildren().find((child) => child.kind === kind),
    );
    if (!open || !close) return;
    const [start, end] = [open.getStart(), close.end];
    const hasComment = /\/[/*]/.test(call.getSourceFile().text.slice(start, end));
    if (!hasComment) yield { subject: call, edits: [{ start, end, text: '' }] };
  },
});
