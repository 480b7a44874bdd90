import * as ts from '../compiler/typescript';
import { readsSyntaxOf } from '../../core/settings';
import type { Context } from '../inference/context';
import { proposeForSeeds, SEED_ERRORS } from '../inference/seeds';
import { defineRepair, type Proposal } from '../repair';
import { annotate, plainType } from '../syntax/edits';

export const isCatchVariable = (node: ts.Node): node is ts.VariableDeclaration =>
  ts.isVariableDeclaration(node) && ts.isCatchClause(node.parent);

const loosen = (variable: ts.VariableDeclaration, context: Context): (Proposal | undefined)[] =>
  readsSyntaxOf(context.settingsAt(variable), 'types on catch variables')
    ? [annotate(variable, plainType('any'))]
    : [];

export default defineRepair({
  name: 'catch-variables',
  summary: 'A catch variable that is used unchecked is `any`, as it was in Flow',
  // `any` is its true type: TypeScript allows no other annotation, and an assertion at each use would claim more.
  rank: 'type',
  codes: [...SEED_ERRORS, 2698],
  propose: (error, context) => proposeForSeeds(error, context, isCatchVariable, loosen),
});
