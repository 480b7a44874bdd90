import type { FunctionNode, Node } from '../../core/ast';
import type { File } from '../../core/file';
import { is, isFunction, unionMembers } from '../../core/nodes';
import { returnsNoValue } from './expression-types';
import { argumentsOfBuiltin } from './names';

/** The members of a union, without their `?`. */
export const alternativesOf = (type: Node): Node[] =>
  unionMembers(type).flatMap((member) =>
    is(member, 'NullableTypeAnnotation') ? alternativesOf(member.typeAnnotation) : [member],
  );

/** The function, or function type, whose result `type` is. */
export function ownerOfResult(type: Node): Node | undefined {
  const { parent } = type;
  if (is(parent, 'FunctionTypeAnnotation', 'HookTypeAnnotation')) return parent;
  return is(parent, 'TypeAnnotation') && isFunction(parent.parent) ? parent.parent : undefined;
}

/** In a union, `void` hides the other members from `??` and `?.`, so it stands only where `undefined` would be refused. */
export function needsVoid(file: File, union: Node): boolean {
  const owner = ownerOfResult(union);
  if (!owner) return false;
  if (isFunction(owner)) return fallsOffEnd(owner);
  // A callback that may return a promise or a clean-up must go on taking functions that return nothing.
  const isNotData = (member: Node): boolean => {
    const promised = argumentsOfBuiltin(file, member, 'Promise');
    if (!is(union, 'UnionTypeAnnotation'))
      return is(promised?.[0], 'VoidTypeAnnotation', 'MixedTypeAnnotation', 'AnyTypeAnnotation');
    return (
      promised !== undefined ||
      is(member, 'VoidTypeAnnotation', 'NullLiteralTypeAnnotation', 'FunctionTypeAnnotation')
    );
  };
  return alternativesOf(union).every(isNotData);
}

/** TypeScript asks for no value where the end cannot be reached, or a bare `return` stands. */
export function fallsOffEnd(fn: FunctionNode): boolean {
  const last = is(fn.body, 'BlockStatement') ? fn.body.body.at(-1) : undefined;
  return returnsNoValue(fn) && !is(last, 'ThrowStatement', 'ReturnStatement');
}
