import * as ts from '../compiler/typescript';
import type { Context } from '../inference/context';
import { isOnlyLookedAt } from '../inference/needs';
import {
  argumentsFor,
  declaredTypesOf,
  overloadedTypeOf,
  overloadsOf,
  typeDemandedOf,
  typeHandedOn,
  typesGivenFor,
} from '../inference/parameters';
import { braced, type Part } from '../inference/spell';
import { commonType, isReference } from '../inference/types';
import { defineRepair, type Proposals, type TypeText } from '../repair';
import { annotate } from '../syntax/edits';
import { functionOf } from '../syntax/nodes';

export const IMPLICIT_PARAMETER = [7006, 7019, 7031];

/** Whether some call leaves the parameter out, which Flow allows when it has no annotation. */
export function isLeftOut(parameter: ts.ParameterDeclaration, context: Context): boolean {
  const { parameters } = functionOf(parameter);
  const isLastRequired = parameters
    .slice(parameters.indexOf(parameter) + 1)
    .every((later) => !later.type || context.checker.isOptionalParameter(later));
  const canBeOptional =
    !parameter.initializer && !parameter.dotDotDotToken && ts.isIdentifier(parameter.name);
  if (!canBeOptional || !isLastRequired) return false;
  const index = parameters.indexOf(parameter);
  return (
    overloadsOf(functionOf(parameter)).some(
      (overload) => overload.parameters.filter(({ dotDotDotToken }) => !dotDotDotToken).length <= index,
    ) || argumentsFor(parameter, context).some((given) => given.length === 0)
  );
}

/** An object type with what the body asks of each name in a pattern. */
function typeOfPattern(pattern: ts.ObjectBindingPattern, context: Context): TypeText | undefined {
  const members = pattern.elements.map((element) => {
    const { initializer, propertyName = element.name, dotDotDotToken } = element;
    const type = typeDemandedOf(element, context) ?? (initializer && context.typeHolding([initializer]));
    return dotDotDotToken || !propertyName
      ? undefined
      : context.spell(pattern, `${propertyName.getText()}${initializer ? '?' : ''}: `, type);
  });
  if (members.includes(undefined)) return undefined;
  const text = braced(
    members.map((member) => member?.text ?? ''),
    pattern,
  );
  return context.spell(pattern, { text, imports: members.flatMap((member) => member?.imports ?? []) });
}

/** The best first. */
function* typesFor(parameter: ts.ParameterDeclaration, context: Context): Generator<TypeText | undefined> {
  const { checker } = context;
  const { name, dotDotDotToken } = parameter;
  const spelled = (type: Part): TypeText | undefined =>
    dotDotDotToken ? context.spell(parameter, 'Array<', type, '>') : context.spell(parameter, type);
  const values = typesGivenFor(parameter, context);
  const given = commonType(checker, values);
  if (dotDotDotToken || !given) yield typeHandedOn(parameter, context);
  yield spelled(overloadedTypeOf(parameter, context));
  yield spelled(commonType(checker, declaredTypesOf(parameter, context)));
  yield spelled(given);
  if (!dotDotDotToken) yield spelled(typeDemandedOf(parameter, context));
  // A `Map<any, any>` says little, but more than `any`.
  if (!given) yield spelled(values.find(isReference));
  if (ts.isObjectBindingPattern(name)) yield typeOfPattern(name, context);
  if (ts.isIdentifier(name) && context.usesOf(parameter).every(isOnlyLookedAt)) yield spelled('unknown');
}

function* infer(parameter: ts.ParameterDeclaration, context: Context): Proposals {
  for (const type of typesFor(parameter, context))
    yield type && annotate(parameter, type, { optional: isLeftOut(parameter, context) });
}

export default defineRepair({
  name: 'parameter-types',
  summary: 'A parameter gets the type that it is called with, or that its function needs',
  rank: 'type',
  codes: IMPLICIT_PARAMETER,
  propose({ node }, context) {
    const parameter = ts.findAncestor(node, ts.isParameterDeclaration);
    return parameter ? context.lazily(infer, parameter) : [];
  },
});
