import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { mismatchesAt } from '../inference/mismatch';
import { has, withoutNullish } from '../inference/types';
import { defineRepair } from '../repair';
import { insert, plainType, replaceType } from '../syntax/edits';
import { findAll, isAssignment } from '../syntax/nodes';

const STARTERS: Readonly<Record<string, string>> = { Timeout: 'setTimeout', Immediate: 'setImmediate' };

const isNumber = (node: ts.Node): node is ts.TypeNode => node.kind === ts.SyntaxKind.NumberKeyword;

/** The variable or field that is given a value, or the collection that it is added to. */
function holderOf(value: ts.Expression, context: Context): ts.AnyNode | undefined {
  const { parent } = value;
  if (isAssignment(parent)) return context.declarationOf(parent.left);
  if (!ts.isCallExpression(parent)) return parent;
  return ts.isPropertyAccessExpression(parent.expression)
    ? context.declarationOf(parent.expression.expression)
    : undefined;
}

export default defineRepair({
  name: 'timer-ids',
  summary: "A `number` that holds a timer gets the timer's type, which is an object under Node's types",
  rank: 'type',
  loosens: true,
  codes: [2322, 2345],
  *propose({ node }, context) {
    for (const { value, actual, expected } of context.once(mismatchesAt, node)) {
      if (!has(actual, ts.TypeFlags.Object) || !has(withoutNullish(expected), ts.TypeFlags.Number)) continue;
      const name = actual.getSymbol()?.name ?? '';
      const holder = Object.hasOwn(STARTERS, name) ? holderOf(value, context) : undefined;
      const [written, another] = holder ? findAll(holder, isNumber, (each) => !ts.isFunctionLike(each)) : [];
      if (!written || another || ts.isArrayTypeNode(written.parent)) continue;
      const timer = `ReturnType<typeof ${STARTERS[name]}>`;
      yield replaceType(written, plainType(timer));
      // It may start as 0.
      yield { subject: written, edits: [insert(written.end, ` | ${timer}`)] };
    }
  },
});
