import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import {
  narrowestOf,
  proposeForSeeds,
  SEED_ERRORS,
  typeSeed,
  typesExpectedOf,
  valuesAssignedTo,
} from '../inference/seeds';
import { commonType, isNullish, unionOf, widen } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { annotate } from '../syntax/edits';

type Variable =
  ts.VariableDeclaration | ts.PropertyDeclaration | ts.PropertyAssignment | ts.ParameterDeclaration;

const CIRCULAR_VARIABLE = 7022;
export const IMPLICIT_VARIABLE = [7005, 7008, 7034, CIRCULAR_VARIABLE];

function isOpenVariable(node: ts.Node): node is Variable {
  if (ts.isPropertyAssignment(node)) return /^(null|undefined)$/.test(node.initializer.getText());
  if (ts.isParameterDeclaration(node)) return !node.type && node.initializer !== undefined;
  if (ts.isPropertyDeclaration(node)) return !node.type;
  return (
    ts.isVariableDeclaration(node) &&
    !node.type &&
    ts.isVariableDeclarationList(node.parent) &&
    !(node.parent.flags & ts.NodeFlags.Const)
  );
}

/** `let a` and `let a = null` follow their assignments, so that only an implicit `any` can be their doing. */
function isTooNarrow(node: ts.Node): node is Variable {
  return (
    isOpenVariable(node) &&
    !(
      ts.isVariableDeclaration(node) &&
      /^(null|undefined|)$/.test(node.initializer?.getText() ?? '') &&
      !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export)
    )
  );
}

function plant(variable: Variable, context: Context): (Proposal | undefined)[] {
  const { checker } = context;
  const { initializer } = variable;
  const uses = context.usesOf(variable);
  const values = valuesAssignedTo(uses);
  const isSettled = values.length === 0 && initializer && !/^(null|undefined)$/.test(initializer.getText());
  if (isSettled) return [];
  context.typesOf([...(initializer ? [initializer] : []), ...values]);
  const first = initializer && widen(checker, context.typeOf(initializer));
  const isEmpty = !first || isNullish(first);
  if (!isEmpty && values.every((value) => context.fits(context.typeOf(value), first))) return [];
  const stored = commonType(checker, [
    ...(first ? [first] : []),
    ...values.map((value) => widen(checker, context.typeOf(value))),
  ]);
  const expected = isEmpty ? narrowestOf(typesExpectedOf(uses, context), context) : undefined;
  return [stored, expected && unionOf(checker, [expected, ...(first ? [first] : [])])].flatMap((type) => {
    if (!type) return [];
    if (ts.isPropertyAssignment(variable)) return typeSeed(variable.initializer, context, type);
    const withUndefined = unionOf(checker, [type, checker.getUndefinedType()]);
    return (first ? [type] : [type, withUndefined]).map((each) =>
      annotate(variable, context.spell(variable, each)),
    );
  });
}

/** A variable that its own initializer mentions needs its type written out. */
function breakCycle(variable: ts.Node, context: Context): Proposal | undefined {
  if (!ts.isVariableDeclaration(variable) || !variable.initializer) return undefined;
  return annotate(variable, context.spell(variable, context.typeHolding([variable.initializer])));
}

export default defineRepair({
  name: 'variable-types',
  summary:
    'A variable or property that starts as `null`, or as nothing, gets the type of what is assigned to it',
  rank: 'type',
  codes: [...SEED_ERRORS, CIRCULAR_VARIABLE],
  propose: (error, context) =>
    error.code === CIRCULAR_VARIABLE
      ? [breakCycle(error.node.parent, context)]
      : proposeForSeeds(
          error,
          context,
          IMPLICIT_VARIABLE.includes(error.code) ? isOpenVariable : isTooNarrow,
          plant,
        ),
});
