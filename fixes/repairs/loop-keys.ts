import * as ts from '../compiler/typescript';
import { defineRepair } from '../repair';
import { isUnderFlowSuppression } from '../suppress/flow-comments';
import { assertType } from '../syntax/edits';
import { elementAccessAt, IMPLICIT_INDEX, keysOf } from './string-index';

export default defineRepair({
  name: 'loop-keys',
  summary: 'The key of a `for...in` is asserted to be a key of the object that the loop runs over',
  rank: 'assertion',
  isEvident: true,
  codes: IMPLICIT_INDEX,
  *propose({ node }, context) {
    // Elsewhere, `string-index` comes to the same.
    const access = isUnderFlowSuppression(node) ? elementAccessAt(node) : undefined;
    if (!access || !ts.isIdentifier(access.argumentExpression)) return;
    const { expression: object, argumentExpression: key } = access;
    const loop = context.declarationOf(key)?.parent.parent;
    if (loop && ts.isForInStatement(loop) && loop.expression.getText() === object.getText())
      yield assertType(key, keysOf(object, context));
  },
});
