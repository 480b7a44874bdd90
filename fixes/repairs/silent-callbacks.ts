import * as ts from '../compiler/typescript';
import { has, membersOf, withoutNullish } from '../inference/types';
import { defineRepair } from '../repair';
import { annotateResult, plainType } from '../syntax/edits';
import { findAll, hasModifier, isFunctionValue, isInvocation, returnedBy } from '../syntax/nodes';

/** Those without parameters are mostly the bodies of tests and effects, which are many and may return `void`. */
const isSilentVisitor = (node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression =>
  isFunctionValue(node) &&
  isInvocation(node.parent) &&
  node.parameters.length > 0 &&
  !node.type &&
  !node.asteriskToken &&
  !hasModifier(node, ts.SyntaxKind.AsyncKeyword) &&
  returnedBy(node).length === 0;

function takesUndefinedButNotVoid(callback: ts.Type): boolean {
  const [signature, other] = withoutNullish(callback).getCallSignatures();
  const results = signature && !other ? membersOf(signature.getReturnType()) : [];
  return (
    results.length > 1 &&
    results.some((result) => has(result, ts.TypeFlags.Undefined)) &&
    !results.some((result) => has(result, ts.TypeFlags.Void | ts.TypeFlags.Instantiable))
  );
}

export default defineRepair({
  name: 'silent-callbacks',
  summary: 'A callback that returns nothing, where its result may be `undefined`, says so for TypeScript 5',
  rank: 'type',
  // The bundled compiler infers it, so there is no error to go by.
  neededBelow: 6,
  codes: [],
  propose: () => [],
  surveysIf: /[(,]\s*(\w+|\([^)]+\))\s*=>\s*\{|[(,]\s*function\b/,
  *survey(file, { checker }) {
    const callbacks = findAll(file, isSilentVisitor);
    const types = checker.askEach(
      'getContextualType',
      callbacks.map((callback) => [callback]),
    );
    for (const [index, callback] of callbacks.entries()) {
      const type = types[index];
      const proposal =
        type && takesUndefinedButNotVoid(type) ? annotateResult(callback, plainType('undefined')) : undefined;
      if (proposal) yield [{ ...proposal, isNeutral: true }];
    }
  },
});
