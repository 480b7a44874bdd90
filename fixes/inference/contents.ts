// What a generic container holds, read from how it is used.
import * as ts from '../compiler/typescript';
import { callOf, isAccess, valueAssignedTo } from '../syntax/nodes';
import type { Context } from './context';
import { presentTypesExpectedOf, valuesAssignedTo } from './seeds';
import { valueDeclarationOf } from './symbols';
import {
  argumentsOf,
  commonType,
  isInformative,
  isReference,
  membersOf,
  widen,
  type Inferred,
} from './types';

/** Each argument of a method, or the value given to a property, with the type that the generic declares for it. */
function* valuesGivenTo(
  use: ts.Expression,
  generic: ts.Type,
  context: Context,
): Generator<[ts.Expression, ts.Type]> {
  const { checker } = context;
  const access = use.parent;
  if (!isAccess(access) || access.expression !== use) return;
  const member = ts.isPropertyAccessExpression(access)
    ? checker.getPropertyOfType(generic, access.name.text)
    : undefined;
  const declared = member ? checker.getTypeOfSymbol(member) : generic.getNumberIndexType();
  const assigned = valueAssignedTo(access);
  if (declared && assigned) yield [assigned, declared.getNonNullableType()];
  const parameters = declared?.getCallSignatures().at(-1)?.getParameters() ?? [];
  for (const [index, argument] of (callOf(access)?.arguments ?? []).entries()) {
    const parameter = parameters[Math.min(index, parameters.length - 1)];
    const node = valueDeclarationOf(parameter);
    const isRest = node && ts.isParameterDeclaration(node) && node.dotDotDotToken;
    const type = parameter && checker.getTypeOfSymbol(parameter);
    const each = isRest ? type?.getNumberIndexType() : type;
    if (each) yield [argument, each];
  }
}

/** The type arguments that fit what is put into a container: one for each parameter, undefined if nothing tells. */
export function contentsPutInto(
  uses: readonly ts.Expression[],
  container: ts.Type,
  context: Context,
): (Inferred | undefined)[] {
  if (!isReference(container)) return [];
  const given = uses.flatMap((use) => [...valuesGivenTo(use, container.getTarget(), context)]);
  const { checker } = context;
  return container
    .getTarget()
    .getTypeParameters()
    .map((parameter) => {
      const isIt = (declared: ts.Type): boolean =>
        declared === parameter || declared === parameter.getNonNullableType();
      return commonType(
        checker,
        given
          .filter(([, declared]) => isIt(declared))
          .map(([value]) => widen(checker, context.typeOf(value))),
      );
    });
}

/** The type arguments of the containers that this one is passed as, or replaced by. */
export function contentsExpectedOf(
  uses: readonly ts.Expression[],
  container: ts.Type,
  context: Context,
): (readonly ts.Type[])[] {
  const { checker } = context;
  const count = argumentsOf(checker, container).length;
  return [...presentTypesExpectedOf(uses, context), ...valuesAssignedTo(uses).map(context.typeOf)]
    .flatMap(membersOf)
    .map((type) => argumentsOf(checker, type))
    .filter((held) => held.length >= count && count > 0)
    .map((held) => held.slice(0, count))
    .filter((held) => held.some((type) => isInformative(checker, type)));
}
