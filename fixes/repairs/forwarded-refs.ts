import * as ts from '../compiler/typescript';
import { argumentsOf, membersOf } from '../inference/types';
import { defineRepair } from '../repair';
import { annotate } from '../syntax/edits';
import { calleeNameOf, functionOf, valueOfAttribute } from '../syntax/nodes';

export default defineRepair({
  name: 'forwarded-refs',
  summary: 'The `ref` of a `forwardRef` gets the type of the tag that it is handed to',
  rank: 'type',
  codes: [2322, 2769],
  *propose({ node: { parent } }, context) {
    const value = ts.isJsxAttribute(parent) ? valueOfAttribute(parent) : undefined;
    const parameter = value && ts.isIdentifier(value) ? context.declarationOf(value) : undefined;
    if (!value || !parameter || !ts.isParameterDeclaration(parameter)) return;
    const { parent: call, parameters } = functionOf(parameter);
    if (!ts.isCallExpression(call) || calleeNameOf(call) !== 'forwardRef') return;
    if (call.typeArguments || parameters[1] !== parameter) return;
    const expected = context.expectedAt(value);
    const holder = expected && membersOf(expected).find((type) => type.getSymbol()?.name === 'RefObject');
    const [instance] = holder ? argumentsOf(context.checker, holder) : [];
    const react = ts.isPropertyAccessExpression(call.expression)
      ? call.expression.expression.getText()
      : "import('react')";
    yield annotate(parameter, context.spell(parameter, `${react}.Ref<`, instance?.getNonNullableType(), '>'));
  },
});
