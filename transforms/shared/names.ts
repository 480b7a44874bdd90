import type { Node } from '../../core/ast';
import type { File } from '../../core/file';
import { code, generic, unionOf, type Part } from '../../core/fragment';
import { is, typeArgumentsOf } from '../../core/nodes';

/** A node that refers to a type by name. */
export type TypeReference = Node<'GenericTypeAnnotation' | 'InterfaceExtends' | 'ClassImplements'>;
export const TYPE_REFERENCES = ['GenericTypeAnnotation', 'InterfaceExtends', 'ClassImplements'] as const;

/** One of TypeScript's own types, reached through `globalThis` where the file has its own of that name. */
export function builtin(file: File, at: Node, name: string, ...typeArguments: Part[]): Part {
  const binding = file.scopes.lookup(name, at, 'type');
  const isShadowed = binding !== undefined && binding.kind !== 'parameter' && binding.kind !== 'function';
  return generic(isShadowed ? `globalThis.${name}` : name, ...typeArguments);
}

/** The arguments of `type`, if it is Flow's built-in `name`. */
export function argumentsOfBuiltin(file: File, type: Node, name: string): Node[] | undefined {
  return is(type, 'GenericTypeAnnotation') && file.globalName(type.id) === name
    ? typeArgumentsOf(type)
    : undefined;
}

/** The reference of which `type` is a type argument. */
export function referenceTaking(type: Node): Node | undefined {
  return is(type.parent, 'TypeParameterInstantiation') ? type.parent.parent : undefined;
}

export function keyUnion(file: File, keys: Iterable<string>): Part {
  return unionOf([...keys].map((key) => file.quote(key)));
}

/** A name for a new type variable that hides nothing in sight of `places`. */
export function typeVariable(file: File, wanted: string, ...places: Node[]): string {
  let name = wanted;
  for (let count = 2; places.some((place) => file.scopes.lookup(name, place)); count++)
    name = `${wanted}${count}`;
  return name;
}

/** An object type on one line, spaced as the file's are. */
export function braces(file: File, members: Part): Part {
  const space = file.style.braceSpace;
  return code`{${space}${members}${space}}`;
}

/** The types that mention a type parameter. */
export function usesOf(file: File, parameter: Node<'TypeParameter'>): Node[] {
  const binding = file.scopes.lookup(parameter.name, parameter, 'type');
  return binding ? file.scopes.referencesTo(binding).map(({ parent }) => parent) : [];
}

/** Replaces a reference with any type. After `extends` or `implements` only a name may stand, so one is put round it. */
export function replaceReference(file: File, node: TypeReference, type: Part): void {
  const needsName = !is(node, 'GenericTypeAnnotation') && !is(node.parent, 'InterfaceTypeAnnotation');
  file.replace(node, needsName ? builtin(file, node, 'NonNullable', type) : type);
}
