import * as ts from '../compiler/typescript';
import { declaredTypeOf } from './property-owners';
import { defineRepair } from '../repair';
import { assertType } from '../syntax/edits';

function operandsAt(node: ts.Node): ts.Expression[] {
  if (ts.isCaseClause(node.parent)) return [(node.parent.parent.parent as ts.SwitchStatement).expression];
  return ts.isBinaryExpression(node) ? [node.left, node.right] : [];
}

export default defineRepair({
  name: 'stale-narrowing',
  summary:
    'A value that a call may have changed is compared as its declared type, as Flow forgot its refinement',
  rank: 'assertion',
  codes: [2367, 2678],
  *propose({ node }, context) {
    for (const operand of operandsAt(node)) {
      const declared = declaredTypeOf(operand, context);
      if (declared && !context.fits(declared, context.typeOf(operand)))
        yield assertType(operand, context.spell(operand, declared));
    }
  },
});
