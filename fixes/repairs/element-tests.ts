import * as ts from '../compiler/typescript';
import { argumentsOf, membersOf } from '../inference/types';
import { defineRepair } from '../repair';
import { addTypeArguments } from '../syntax/edits';
import { calleeNameOf } from '../syntax/nodes';

export default defineRepair({
  name: 'element-tests',
  summary:
    '`isValidElement` is told the props of the element, without which it leaves it in the other branch',
  rank: 'type',
  codes: [2604, 2786],
  *propose({ node }, context) {
    const variable = ts.isIdentifier(node) ? context.declarationOf(node) : undefined;
    if (!variable || variable.getSourceFile() !== node.getSourceFile()) return;
    const test = context
      .usesOf(variable)
      .map(({ parent }) => parent)
      .filter(ts.isCallExpression)
      .findLast((call) => call.end <= node.pos && calleeNameOf(call) === 'isValidElement');
    const element =
      test && membersOf(context.typeOf(node)).find((type) => type.getSymbol()?.name === 'ReactElement');
    if (element) yield addTypeArguments(test, context.spell(test, argumentsOf(context.checker, element)[0]));
  },
});
