import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { defineRepair, type Proposal } from '../repair';
import { addTypeArguments, plainType } from '../syntax/edits';
import { findAll } from '../syntax/nodes';

const MISSING = /^(null|undefined)$/;

/** `f<T extends Bound>(): T`, in which only the place of the call tells `T`. */
function isToldByResult(call: ts.CallExpression, { checker }: Context): boolean {
  const declaration = checker.getResolvedSignature(call).declaration?.resolve();
  if (!declaration || !ts.isSignatureDeclaration(declaration)) return false;
  const [parameter, another] = declaration.typeParameters ?? [];
  return (
    parameter?.constraint !== undefined && !another && declaration.type?.getText() === parameter.name.text
  );
}

function instantiate(
  { type, initializer: call }: ts.VariableDeclaration,
  context: Context,
): Proposal | undefined {
  if (!type || !ts.isUnionTypeNode(type) || !call || !ts.isCallExpression(call)) return undefined;
  const present = type.types.map((member) => member.getText()).filter((text) => !MISSING.test(text));
  if (call.typeArguments || call.arguments.length > 0 || present.length === type.types.length)
    return undefined;
  return present.length > 0 && isToldByResult(call, context)
    ? addTypeArguments(call, plainType(present.join(' | ')))
    : undefined;
}

export default defineRepair({
  name: 'nullable-results',
  summary:
    'A generic result gets its type argument where TypeScript 5 cannot infer it from a type that has `null`',
  rank: 'type',
  // The bundled compiler infers it, so there is no error to go by.
  neededBelow: 6,
  codes: [],
  propose: () => [],
  surveysIf: /\| (null|undefined) =[^;=]*\(\)/,
  *survey(file, context) {
    for (const variable of findAll(file, ts.isVariableDeclaration)) {
      const proposal = instantiate(variable, context);
      if (proposal) yield [{ ...proposal, isNeutral: true }];
    }
  },
});
