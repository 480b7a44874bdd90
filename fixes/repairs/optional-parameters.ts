import * as ts from '../compiler/typescript';
import { valueDeclarationOf } from '../inference/symbols';
import { defineRepair } from '../repair';
import { insert } from '../syntax/edits';
import { isInvocation } from '../syntax/nodes';

export default defineRepair({
  name: 'optional-parameters',
  summary: 'Trailing parameters that take `undefined` and that a call leaves out become optional',
  rank: 'type',
  codes: [2554],
  *propose({ node }, context) {
    const { checker } = context;
    const call = ts.findAncestor(
      node,
      (each): each is ts.CallExpression | ts.NewExpression =>
        isInvocation(each) && (each === node || node.end === each.expression.end),
    );
    const signature = call && checker.getResolvedSignature(call);
    const leftOut = (signature?.getParameters().slice(call?.arguments?.length) ?? [])
      .flatMap((symbol) => valueDeclarationOf(symbol) ?? [])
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
