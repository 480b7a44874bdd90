import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { namedUses } from '../inference/shapes';
import { isInformative, membersOf } from '../inference/types';
import { defineRepair, type Proposal } from '../repair';
import { annotate } from '../syntax/edits';
import { identifiersOf } from '../syntax/nodes';
import { isLeftOut } from './parameter-types';

const MAX_FILES = 12;

/** The annotations of the variables of a name, by the file that has them. */
function annotationsIn(file: ts.SourceFile, name: string): ts.TypeNode[] {
  return (identifiersOf(file).get(name) ?? []).flatMap((node) => {
    const { parent } = node;
    const isVariable = ts.isParameterDeclaration(parent) || ts.isVariableDeclaration(parent);
    return (isVariable && parent.name === node && parent.type) || [];
  });
}

function guess(parameter: ts.ParameterDeclaration, context: Context): (Proposal | undefined)[] {
  const { checker, catalog } = context;
  const [name, home] = [parameter.name.getText(), parameter.getSourceFile()];
  const used = new Set(namedUses(context.usesOf(parameter)).map((access) => access.name.text));
  if (used.size === 0) return [];
  // One letter means the same only within a file.
  const others = name.length > 1 ? catalog.filesNaming(name).filter((path) => path !== home.fileName) : [];
  for (const paths of [[home.fileName], others.slice(0, MAX_FILES)]) {
    const annotations = context.filesAt(paths).flatMap((file) => annotationsIn(file, name));
    const types = annotations.length > 0 ? checker.getTypeAtLocation(annotations) : [];
    const fitting = [...new Set(types.map((type) => type.getNonNullableType()))].filter(
      (type) =>
        isInformative(checker, type) &&
        !type.isTypeParameter() &&
        [...used].every((member) => checker.getPropertyOfType(type.getApparentType(), member)),
    );
    // Of several, only one that holds all the others can be meant.
    const widest = fitting.find((type) =>
      fitting.every((other) => membersOf(other).every((each) => context.fits(each, type))),
    );
    if (fitting.length > 0)
      return [
        annotate(parameter, context.spell(parameter, widest), { optional: isLeftOut(parameter, context) }),
      ];
  }
  return [];
}

export default defineRepair({
  name: 'namesake-types',
  summary:
    'A parameter that only untyped code fills gets the one type that its name has elsewhere, if its uses fit',
  rank: 'assertion',
  guesses: true,
  codes: [7006],
  propose({ node }, context) {
    const parameter = ts.findAncestor(node, ts.isParameterDeclaration);
    return parameter && !parameter.dotDotDotToken ? context.once(guess, parameter) : [];
  },
});
