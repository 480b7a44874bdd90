import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { MISMATCH, mismatchesAt } from '../inference/mismatch';
import { valuesAssignedTo } from '../inference/seeds';
import { has, isNullish, membersOf, unionOf } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { annotate } from '../syntax/edits';
import { elementAccessAt, IMPLICIT_INDEX } from './string-index';

function enumerate(variable: ts.VariableDeclaration, context: Context): Proposal | undefined {
  const assigned = valuesAssignedTo(context.usesOf(variable));
  if (assigned.length === 0) return undefined;
  const types = context.typesOf([...(variable.initializer ? [variable.initializer] : []), ...assigned]);
  const present = types.flatMap(membersOf).filter((type) => !isNullish(type));
  const areLiterals =
    present.length > 1 &&
    present.every((type) => has(type, ts.TypeFlags.StringLiteral | ts.TypeFlags.NumberLiteral));
  return areLiterals
    ? annotate(variable, context.spell(variable, unionOf(context.checker, types)))
    : undefined;
}

export default defineRepair({
  name: 'literal-variables',
  summary: 'A variable that is only ever given literals has their union as its type',
  rank: 'type',
  codes: [...IMPLICIT_INDEX, ...MISMATCH],
  *propose({ node, code }, context) {
    const values = MISMATCH.includes(code)
      ? context.once(mismatchesAt, node).map(({ value }) => value)
      : [elementAccessAt(node)?.argumentExpression];
    for (const value of values) {
      const variable = value && ts.isIdentifier(value) ? context.declarationOf(value) : undefined;
      if (!variable || !ts.isVariableDeclaration(variable) || variable.type) continue;
      if (!(variable.parent.flags & ts.NodeFlags.Const)) yield context.once(enumerate, variable);
    }
  },
});
