// Which imports name a type that the library's typings have in another form.
import type { Node } from '../../core/ast';
import { isTypeScriptPath } from '../../core/extension';
import type { File } from '../../core/file';
import { is, nameOf } from '../../core/nodes';
import { LIBRARIES, type Library } from '../tables/libraries';
import { TYPE_REFERENCES, type TypeReference } from './names';

export const entryOf = <T>(table: Readonly<Record<string, T>> | undefined, name = ''): T | undefined =>
  table && Object.hasOwn(table, name) ? table[name] : undefined;

/** A module that the project has, or declares, keeps Flow's signatures. */
export function libraryOf({ facts: { modules }, source }: File, specifier: string): Library | undefined {
  if (isTypeScriptPath(source.path)) return undefined;
  const library = LIBRARIES.find((each) => each.modules.test(specifier));
  const isOwn = library && (modules?.resolve(specifier, source.path) ?? modules?.libdefOfModule?.(specifier));
  return isOwn ? undefined : library;
}

export interface LibraryType {
  target: string;
  defaults: string[];
  /** The module that the target's names come from. */
  home: string;
  uses: TypeReference[];
  /** The target is the same name of the same module, with other arguments. */
  keepsImport: boolean;
}

export function libraryTypeOf(file: File, specifier: Node | undefined): LibraryType | undefined {
  const statement = specifier?.parent;
  if (!is(specifier, 'ImportSpecifier') || !is(statement, 'ImportDeclaration')) return undefined;
  if (statement.importKind !== 'type' && specifier.importKind !== 'type') return undefined;
  const [from, name] = [String(statement.source.value), nameOf(specifier.imported)];
  const library = libraryOf(file, from);
  const entry = entryOf(library?.types, name);
  const binding = entry && file.scopes.bindingOf(specifier.local, 'type');
  if (!entry || !binding) return undefined;
  const uses = file.scopes.referencesTo(binding).map(({ parent }) => parent);
  if (!uses.every((use) => is(use, ...TYPE_REFERENCES))) return undefined;
  const [target, ...defaults] = typeof entry === 'string' ? [entry] : entry;
  const home = library?.home ?? from;
  return { target, defaults, home, uses, keepsImport: home === from && target.split('<')[0] === `@${name}` };
}

export const isReplacedLibraryType = (file: File, specifier: Node | undefined): boolean =>
  libraryTypeOf(file, specifier)?.keepsImport === false;
