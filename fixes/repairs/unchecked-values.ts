import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { MISMATCH, mismatchesAt } from '../inference/mismatch';
import { lookupAt, MISSING_PROPERTY } from '../inference/properties';
import { valuesAssignedTo } from '../inference/seeds';
import { firstDeclarationOf } from '../inference/symbols';
import { has, isAny, isFeatureless, membersOf } from '../inference/types';
import { defineRepair } from '../repair';
import { isCatchVariable } from './catch-variables';
import { probesOf } from './probed-properties';
import { elementAccessAt, IMPLICIT_INDEX } from './string-index';
import { isUnderFlowSuppression } from '../suppress/flow-comments';
import { annotate, assertType, plainType, together } from '../syntax/edits';
import { isAccess } from '../syntax/nodes';

const ANY = plainType('any');
const UNKNOWN_VALUE = [2571, 18046];
const NEW_OF_FUNCTION = 7009;
const GLOBAL_INDEX = 7017;

const rootOf = (node: ts.Expression): ts.Expression => (isAccess(node) ? rootOf(node.expression) : node);

/** Flow checks nothing of the global object, of `arguments`, of plain JavaScript, or of a variable given an `any`. */
function wasAnyInFlow(value: ts.Expression, context: Context): boolean {
  const root = rootOf(value);
  if (!ts.isIdentifier(root)) return false;
  const declaration = context.declarationOf(root);
  if (
    /^(window|self|global|globalThis|arguments)$/.test(root.text) &&
    !(declaration && context.isOwn(declaration))
  )
    return true;
  if (!declaration) return false;
  if (isCatchVariable(declaration) || /\.([cm]?jsx?|json)$/.test(declaration.getSourceFile().fileName))
    return true;
  const isLocal = ts.isParameterDeclaration(declaration) || ts.isVariableDeclaration(declaration);
  return (
    isLocal &&
    valuesAssignedTo(context.usesOf(declaration)).some(
      (each) => each.end < value.pos && isAny(context.typeOf(each)),
    )
  );
}

/** Types that say nothing, and those of the platform, of which Flow had definitions of its own. */
function isOpenEnded(object: ts.Expression, context: Context): boolean {
  const isPlatform = (type: ts.Type): boolean => {
    const file = firstDeclarationOf(type.getSymbol())?.getSourceFile();
    return file !== undefined && /\/lib\.(dom|webworker)[\w.]*$/.test(file.fileName);
  };
  return membersOf(context.typeOf(object).getNonNullableType()).every(
    (type) =>
      isFeatureless(context.checker, type) ||
      has(type, ts.TypeFlags.Never) ||
      isPlatform(type) ||
      type.getCallSignatures().length > 0,
  );
}

export default defineRepair({
  name: 'unchecked-values',
  summary: 'A value that Flow did not check at this place is asserted to be `any`',
  rank: 'any',
  codes: [
    ...MISSING_PROPERTY,
    ...IMPLICIT_INDEX,
    ...UNKNOWN_VALUE,
    ...MISMATCH,
    NEW_OF_FUNCTION,
    GLOBAL_INDEX,
  ],
  *propose({ node, code }, context) {
    // Where Flow had an error too, the suppression is carried over with its reason.
    if (isUnderFlowSuppression(node)) return;
    if (UNKNOWN_VALUE.includes(code) && ts.isExpression(node)) {
      const declaration = ts.isIdentifier(node) ? context.declarationOf(node) : undefined;
      const variable = ts.findAncestor(
        declaration,
        (each) =>
          !ts.isBindingElement(each) && !ts.isArrayBindingPattern(each) && !ts.isObjectBindingPattern(each),
      );
      if (
        variable &&
        !isCatchVariable(variable) &&
        (ts.isParameterDeclaration(variable) || ts.isVariableDeclaration(variable))
      )
        yield annotate(variable, ANY);
      yield assertType(node, ANY);
    } else if (code === NEW_OF_FUNCTION && ts.isNewExpression(node)) {
      yield assertType(node.expression, ANY);
    } else if (MISMATCH.includes(code)) {
      const values = context.once(mismatchesAt, node).map(({ value }) => value);
      if (values.every((value) => wasAnyInFlow(value, context)))
        yield together(values.map((value) => assertType(value, ANY)));
    } else if (IMPLICIT_INDEX.includes(code)) {
      const object = elementAccessAt(node)?.expression;
      if (object && isFeatureless(context.checker, context.typeOf(object)))
        yield assertType(object, context.spellRecord(object, 'string', 'unknown'));
      if (object) yield assertType(object, ANY);
    } else {
      const { object, access } = lookupAt(node) ?? {};
      const isExcused =
        object &&
        (wasAnyInFlow(object, context) ||
          isOpenEnded(object, context) ||
          (access && probesOf(access).length > 0));
      if (isExcused) yield assertType(object, ANY);
    }
  },
});
