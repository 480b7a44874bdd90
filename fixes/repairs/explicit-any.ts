import * as ts from '../compiler/typescript';
import { readsSyntaxOf } from '../../core/settings';
import { declareField, undeclaredFieldAt } from './class-fields';
import { isEmptyArray } from './empty-arrays';
import { isEmptyObject } from './empty-objects';
import type { Context } from '../inference/context';
import { EXCESS_PROPERTY } from '../inference/mismatch';
import { mixinMethodAt, mixinOf } from '../inference/mixins';
import { typeNeededOf } from '../inference/needs';
import { isTested, lookupAt, MISSING_PROPERTY } from '../inference/properties';
import {
  holderOfSeed,
  proposeForSeeds,
  SEED_ERRORS,
  typeSeed,
  usesOfSeed,
  valuesAssignedTo,
} from '../inference/seeds';
import { indexedUses } from '../inference/shapes';
import { IMPLICIT_PARAMETER, isLeftOut } from './parameter-types';
import { declarationsOf } from '../inference/symbols';
import { defineRepair, type Proposal } from '../repair';
import { functionNamedAt, IMPLICIT_RESULT } from './result-types';
import { annotate, annotateResult, annotateThis, insert, plainType } from '../syntax/edits';
import { valueAssignedTo } from '../syntax/nodes';
import { functionOwningThis, IMPLICIT_THIS } from './this-types';
import { IMPLICIT_VARIABLE } from './variable-types';

const ANY = plainType('any');

const isEmpty = (node: ts.Node): node is ts.Expression =>
  (isEmptyObject(node) || isEmptyArray(node)) && holderOfSeed(node) !== undefined;

/** The literal of a variable that gets, or is asked for, a property which the literal lacks. */
function literalLacking(node: ts.Node, context: Context): ts.Expression | undefined {
  const object = lookupAt(node)?.object;
  const holder = node.parent.parent;
  const type = object
    ? context.typeOf(object)
    : ts.isObjectLiteralExpression(holder) && context.checker.getContextualType(holder);
  const literal = type ? declarationsOf(type.getSymbol()).find(ts.isObjectLiteralExpression) : undefined;
  const variable = literal && holderOfSeed(literal);
  // Flow sealed it, unless it had a spread or was replaced later.
  const isOpen =
    variable &&
    (literal.properties.some(ts.isSpreadAssignment) || valuesAssignedTo(context.usesOf(variable)).length > 0);
  return isOpen ? literal : undefined;
}

/** Once for all the methods of the object. */
function loosenMixin(method: ts.SignatureDeclaration, context: Context): Proposal | undefined {
  const mixin = mixinOf(method);
  return mixin && readsSyntaxOf(context.settingsAt(mixin), '`satisfies`')
    ? { subject: mixin, edits: [insert(mixin.end, ' satisfies ThisType<any>')] }
    : undefined;
}

/** Whether no value that is read from it is put to use, so that `unknown` will do for them. */
const isOnlyFilled = (uses: readonly ts.Expression[]): boolean =>
  indexedUses(uses).every(
    (access) => valueAssignedTo(access) ?? (isTested(access) || ts.isDeleteExpression(access.parent)),
  );

function loosen(seed: ts.Expression, context: Context): (Proposal | undefined)[] {
  const uses = usesOfSeed(seed, context);
  const values = indexedUses(uses).length > 0 && isOnlyFilled(uses) ? ['unknown', 'any'] : ['any'];
  const types = isEmptyArray(seed)
    ? ['Array<any>']
    : values.map((value) => context.spellRecord(seed, 'string', value));
  return [...types, 'any'].map((type) => typeSeed(seed, context, type));
}

export default defineRepair({
  name: 'explicit-any',
  summary: 'A declaration for which no type could be found says `any`',
  rank: 'any',
  codes: [...IMPLICIT_PARAMETER, ...IMPLICIT_VARIABLE, ...IMPLICIT_RESULT, IMPLICIT_THIS, ...SEED_ERRORS],
  *propose(error, context) {
    const { node, code } = error;
    const parameter = IMPLICIT_PARAMETER.includes(code) && ts.findAncestor(node, ts.isParameterDeclaration);
    if (parameter) {
      const type = parameter.dotDotDotToken ? context.spell(parameter, 'Array<any>') : ANY;
      const optional = isLeftOut(parameter, context);
      yield annotate(parameter, context.once(typeNeededOf, parameter), { optional });
      const proposal = annotate(parameter, type, { optional });
      yield proposal && { ...proposal, isNeutral: !optional && ts.isIdentifier(parameter.name) };
      if (optional) yield annotate(parameter, type);
    }
    const owner = code === IMPLICIT_THIS && functionOwningThis(node);
    if (owner) yield annotateThis(owner, ANY);
    const method = MISSING_PROPERTY.includes(code) && mixinMethodAt(node);
    if (method) yield* [loosenMixin(method, context), annotateThis(method, ANY)];
    const fn = IMPLICIT_RESULT.includes(code) && functionNamedAt(node);
    if (fn) yield annotateResult(fn, ANY);
    const field = MISSING_PROPERTY.includes(code) && undeclaredFieldAt(node, context);
    if (field) yield declareField(field, ANY, context);

    const literal = [...MISSING_PROPERTY, EXCESS_PROPERTY].includes(code) && literalLacking(node, context);
    if (literal) yield typeSeed(literal, context, context.spellRecord(literal, 'string', 'any'));
    if (SEED_ERRORS.includes(code)) yield* proposeForSeeds(error, context, isEmpty, loosen);
    const variable = IMPLICIT_VARIABLE.includes(code) && context.declarationOf(node);
    if (variable && (ts.isVariableDeclaration(variable) || ts.isPropertyDeclaration(variable)))
      yield annotate(variable, ANY);
  },
});
