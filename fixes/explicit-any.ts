import ts from 'typescript';
import { declareField, MISSING_PROPERTY, undeclaredFieldAt } from './class-fields';
import { isEmptyArray } from './empty-arrays';
import { isEmptyObject } from './empty-objects';
import type { Context } from './inference/context';
import { holderOfSeed, proposeForSeeds, SEED_ERRORS, typeSeed } from './inference/seeds';
import { IMPLICIT_PARAMETER, isLeftOut } from './parameter-types';
import { defineRepair, type Proposal } from './repair';
import { annotate, annotateResult, annotateThis, plainType } from './syntax/edits';
import { functionOwningThis, IMPLICIT_THIS } from './this-types';

const IMPLICIT_VARIABLE = [7005, 7008, 7022, 7034];
const IMPLICIT_RESULT = [7010, 7011, 7023, 7024];
const ANY = plainType('any');

const isEmpty = (node: ts.Node): node is ts.Expression => (isEmptyObject(node) || isEmptyArray(node)) && holderOfSeed(node) !== undefined;

function loosen(seed: ts.Expression, context: Context): (Proposal | undefined)[] {
  return [isEmptyArray(seed) ? 'Array<any>' : 'Record<string, any>', 'any'].map((type) => typeSeed(seed, context, type));
}

export default defineRepair({
  name: 'explicit-any',
  summary: 'A declaration for which no type could be found says `any`',
  rank: 'any',
  codes: [...IMPLICIT_PARAMETER, ...IMPLICIT_VARIABLE, ...IMPLICIT_RESULT, IMPLICIT_THIS, ...SEED_ERRORS],
  *propose(error, context) {
    const { node, code } = error;
    const parameter = IMPLICIT_PARAMETER.includes(code) && ts.findAncestor(node, ts.isParameter);
    if (parameter) {
      const type = parameter.dotDotDotToken ? context.spell(parameter, 'Array<any>') : ANY;
      yield annotate(parameter, type, { optional: isLeftOut(parameter, context) });
    }
    const owner = code === IMPLICIT_THIS && functionOwningThis(node);
    if (owner) yield annotateThis(owner, ANY);
    const fn = IMPLICIT_RESULT.includes(code) && ts.findAncestor(ts.isVariableDeclaration(node.parent) ? node.parent.initializer : node, ts.isFunctionLike);
    if (fn) yield annotateResult(fn, ANY);
    const field = MISSING_PROPERTY.includes(code) && undeclaredFieldAt(node, context);
    if (field) yield declareField(field, ANY);
    if (SEED_ERRORS.includes(code)) yield* proposeForSeeds(error, context, isEmpty, loosen);
    const variable = IMPLICIT_VARIABLE.includes(code) && context.declarationOf(node);
    if (variable && (ts.isVariableDeclaration(variable) || ts.isPropertyDeclaration(variable))) yield annotate(variable, ANY);
  },
});
