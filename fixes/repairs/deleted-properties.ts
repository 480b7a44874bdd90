import * as ts from '../compiler/typescript';
import { isTested } from '../inference/properties';
import { defineRepair } from '../repair';
import { assertType, insert } from '../syntax/edits';
import { valueAssignedTo } from '../syntax/nodes';

export default defineRepair({
  name: 'deleted-properties',
  summary: 'A property that is deleted becomes optional, or else its object is asserted to be partial',
  rank: 'assertion',
  codes: [2790],
  *propose({ node }, context) {
    if (!ts.isPropertyAccessExpression(node)) return;
    const property = context.declarationOf(node);
    if (property && (ts.isPropertyDeclaration(property) || ts.isPropertySignatureDeclaration(property))) {
      // A property that is read anywhere would have to be tested there.
      const isRead = context
        .usesOf(property)
        .some((use) => !ts.isDeleteExpression(use.parent) && !valueAssignedTo(use) && !isTested(use));
      if (!isRead) yield { subject: property, edits: [insert(property.name.end, '?')] };
    }
    const object = node.expression;
    yield assertType(object, context.spell(object, 'Partial<', context.typeOf(object), '>'));
  },
});
