import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { mismatchesAt } from '../inference/mismatch';
import { valueDeclarationOf } from '../inference/symbols';
import { withoutNullish } from '../inference/types';
import { defineRepair } from '../repair';
import { insert } from '../syntax/edits';
import { isFunctionValue, isInvocation } from '../syntax/nodes';

const TOO_FEW_ARGUMENTS = 2554;

function leftOutByCall(node: ts.Node, { checker }: Context): readonly ts.Node[] {
  const call = ts.findAncestor(
    node,
    (each): each is ts.CallExpression | ts.NewExpression =>
      isInvocation(each) && (each === node || node.end === each.expression.end),
  );
  const signature = call && checker.getResolvedSignature(call);
  return (signature?.getParameters().slice(call?.arguments?.length) ?? []).flatMap(
    (symbol) => valueDeclarationOf(symbol) ?? [],
  );
}

/** The parameters of a function that the type of its place does not pass. */
function leftOutByType(node: ts.Node, context: Context): readonly ts.Node[] {
  return context.once(mismatchesAt, node).flatMap(({ value, expected }) => {
    if (!isFunctionValue(value) || !value.parameters.at(-1)?.type) return [];
    const [caller, other] = withoutNullish(expected).getCallSignatures();
    if (!caller || other || caller.hasRestParameter) return [];
    return value.parameters
      .filter(({ name }) => name.getText() !== 'this')
      .slice(caller.getParameters().length);
  });
}

export default defineRepair({
  name: 'optional-parameters',
  summary: 'Trailing parameters that take `undefined` and that a call leaves out become optional',
  rank: 'type',
  codes: [2322, 2345, TOO_FEW_ARGUMENTS],
  *propose({ node, code }, context) {
    const { checker } = context;
    const leftOut = (code === TOO_FEW_ARGUMENTS ? leftOutByCall : leftOutByType)(node, context)
      .filter(ts.isParameterDeclaration)
      .filter(
        ({ questionToken, initializer, dotDotDotToken }) => !questionToken && !initializer && !dotDotDotToken,
      );
    const takesUndefined = (parameter: ts.ParameterDeclaration): boolean => {
      const type = checker.getBaseConstraintOfType(context.typeOf(parameter)) ?? checker.getUnknownType();
      return (
        ts.isIdentifier(parameter.name) &&
        context.fits(
          checker.getUndefinedType(),
          context.typeOf(parameter).isTypeParameter() ? type : context.typeOf(parameter),
        )
      );
    };
    if (leftOut[0] && leftOut.every(takesUndefined))
      yield { subject: leftOut[0], edits: leftOut.map(({ name }) => insert(name.end, '?')) };
  },
});
