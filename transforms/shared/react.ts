import type { Node } from '../../core/ast';
import { originOf } from '../../core/facts/origin';
import type { File } from '../../core/file';
import { code, generic, type Part } from '../../core/fragment';
import { is, nameOf, pathOf } from '../../core/nodes';
import type { Binding } from '../../core/scope';
import { REACT_TYPES } from '../tables/react';

/** The members of React that a binding stands for: none for React itself. */
function pathInReact(file: File, binding: Binding): string[] | undefined {
  const origin = originOf(file.source, binding);
  // Haste called the module `React`.
  if (!origin || origin.isTypeof || !/^[rR]eact$/.test(origin.from)) return undefined;
  return origin.path[0] === 'default' ? origin.path.slice(1) : origin.path;
}

/** `Node` for `React.Node`, `React$Node` and a `Node` imported from `react`, under whatever local names. */
export function reactMemberOf(file: File, name: Node): string | undefined {
  const parts = pathOf(name);
  const [root, ...members] = parts.length > 2 && nameOf(parts[0]) === 'globalThis' ? parts.slice(1) : parts;
  if (!is(root, 'Identifier')) return undefined;
  const binding = file.scopes.bindingOf(root, 'type');
  if (root.name === 'ExactReactElement_DEPRECATED' && !binding) return 'Element';
  const global = root.name.startsWith('React') && !binding ? /^React(?:\$(\w+))?$/.exec(root.name) : null;
  const start = binding ? pathInReact(file, binding) : global && (global[1] ? [global[1]] : []);
  const path = start && [...start, ...members.map(nameOf)];
  return path?.length ? path.join('.') : undefined;
}

/** Whether a specifier imports a type of Flow's React that is written out at each use. */
export function isUnneededReactImport(file: File, specifier: Node): boolean {
  const entry =
    is(specifier, 'ImportSpecifier') && REACT_TYPES.get(reactMemberOf(file, specifier.local) ?? '');
  return Boolean(entry && !entry.name);
}

/** A type of `@types/react`, through the file's own import if it has one. */
export function reactType(file: File, at: Node, name: string, ...typeArguments: Part[]): Part {
  const namespace = file.scopes.lookup('React', at, 'type');
  if (namespace && pathInReact(file, namespace)?.length === 0)
    return generic(`React.${name}`, ...typeArguments);
  const [imported = name, member] = name.split('.');
  const own = file.scopes.lookup(imported, at, 'type');
  const isImported = own?.kind === 'import' && pathInReact(file, own)?.join() === imported;
  const head = isImported ? imported : file.needs({ from: 'react', imported });
  return generic(member ? code`${head}.${member}` : head, ...typeArguments);
}
