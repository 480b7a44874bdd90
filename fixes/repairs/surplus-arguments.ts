import * as ts from '../compiler/typescript';
import { defineRepair } from '../repair';
import { isInvocation } from '../syntax/nodes';

const WRONG_NUMBER = 2558;

export default defineRepair({
  name: 'surplus-arguments',
  summary: 'Type arguments beyond those that a function takes, which stand for nothing, go',
  rank: 'type',
  loosens: true,
  codes: [WRONG_NUMBER],
  *propose({ node }, context) {
    const call = ts.findAncestor(node, isInvocation);
    if (!call?.typeArguments) return;
    const callee = context.typeOf(call.expression);
    const [only, other] = ts.isNewExpression(call)
      ? callee.getConstructSignatures()
      : callee.getCallSignatures();
    const declaration = other ? undefined : only?.declaration?.resolve();
    if (!declaration || !context.isOwn(declaration)) return;
    const count = (declaration as Partial<ts.SignatureDeclaration>).typeParameters?.length ?? 0;
    const [start, end] = [call.typeArguments[count - 1]?.end, call.typeArguments.at(-1)?.end];
    if (start === undefined || end === undefined || start === end) return;
    const hasComment = /\/[/*]/.test(call.getSourceFile().text.slice(start, end));
    if (!hasComment) yield { subject: call, edits: [{ start, end, text: '' }] };
  },
});
