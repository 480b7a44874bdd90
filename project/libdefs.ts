// Library definitions: the files whose declarations are global.
import { basename, dirname, join, sep } from 'node:path';
import { is, nameOf } from '../core/nodes';
import type { Binding } from '../core/scope';
import type { Source } from '../core/source';
import { memoize } from '../core/memoize';
import { familyOf, isJavaScriptPath, isTypeScriptPath, stemOf } from '../disk/paths';
import type { Listings } from '../disk/read';
import type { Sources } from './sources';

const DECLARED_NAME =
  /\b(?:class|type|interface|var|let|const|function|enum|namespace|component|hook)\s+(?=([\p{ID_Continue}$]+))/gu;
const IMPORTED_NAMES = /^import\b[^'"]*/gm;
const WORD = /[\p{ID_Continue}$]+/gu;
const DECLARED_MODULE = /\bmodule\s+['"]?([^'"\s{]+)/g;

/** Every word that may be a global or a module that the text declares. */
function spellingsIn(text: string): Set<string> {
  const firstGroups = (pattern: RegExp): string[] =>
    Array.from(text.matchAll(pattern), (match) => match[1] ?? '');
  const imported = text.match(IMPORTED_NAMES)?.join(' ').match(WORD) ?? [];
  return new Set([...firstGroups(DECLARED_NAME), ...firstGroups(DECLARED_MODULE), ...imported]);
}

/** Whether flow-typed installed the file, and the project did not write it. */
export function isDownloaded(path: string, text: string): boolean {
  const isInNpm = path.includes(`${sep}flow-typed${sep}npm${sep}`);
  return isInNpm || /^\s*\/\/ flow-typed (signature|version):/.test(text);
}

/** The package that takes the place of a downloaded definition, from a name like `@scope/name_v1.x.x.js`. */
export function typesPackageFor(path: string): string {
  const name = basename(stemOf(path)).replace(/_v[\dx].*$/, '');
  const folder = basename(dirname(path));
  return `@types/${folder.startsWith('@') ? `${folder.slice(1)}__` : ''}${name}`;
}

/** A module of types exports them; a library definition does not. */
export function holdsOnlyGlobals({ program }: Source): boolean {
  return program.body.every((statement) => {
    if (is(statement, 'ExpressionStatement')) return statement.directive != null;
    if (is(statement, 'ExportNamedDeclaration'))
      return !statement.declaration && statement.specifiers.length === 0;
    return /^(Declare(?!Export|ModuleExports)|Import|Empty|TypeAlias|OpaqueType|Interface)/.test(
      statement.type,
    );
  });
}

function globalBindingsOf(source: Source, name: string): Binding[] {
  const blocks = source
    .nodes('DeclareNamespace')
    .filter(({ id }) => nameOf(id) === 'global')
    .map(({ body }) => body);
  return [source.program, ...blocks].flatMap((scope) => source.scopes.bindingsOf(scope).get(name) ?? []);
}

export interface LibdefPlace {
  /** A file or a folder. */
  path: string;
  /** The configuration does not name it, so only a file's contents can tell. */
  isGuess: boolean;
}

/** The library definitions that apply to some part of the project. */
export class Libdefs {
  #candidates?: Map<string, string[]>;
  #paths?: Map<string, LibdefPlace>;

  constructor(
    private readonly places: readonly LibdefPlace[],
    private readonly listings: Listings,
    private readonly sources: Sources,
  ) {}

  #filesIn(directory: string): string[] {
    return [...this.listings.of(directory).values()].flatMap((entry) => {
      const path = join(directory, entry.name);
      if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : this.#filesIn(path);
      return isJavaScriptPath(path) || isTypeScriptPath(path) ? [path] : [];
    });
  }

  #filesAt(path: string): string[] {
    const siblings = this.listings.of(dirname(path));
    if (!isJavaScriptPath(path) || siblings.get(basename(path))?.isDirectory()) return this.#filesIn(path);
    const { typeScript, declarations } = familyOf(path);
    return [path, ...typeScript, ...declarations].filter((each) => siblings.has(basename(each)));
  }

  get #placeByPath(): Map<string, LibdefPlace> {
    return (this.#paths ??= new Map(
      this.places
        .flatMap((place) => this.#filesAt(place.path).map((path) => [path, place] as const))
        .sort(([a], [b]) => (stemOf(a) < stemOf(b) ? -1 : 1)),
    ));
  }

  /** Whether `[libs]` names this very file, and not its folder. */
  isNamed(path: string): boolean {
    return this.places.some((place) => place.path === path);
  }

  includes(path: string): boolean {
    const place = this.#placeByPath.get(path);
    if (!place?.isGuess) return place !== undefined;
    const source = this.sources.load(path);
    return source !== undefined && holdsOnlyGlobals(source);
  }

  /** Finds names by their spelling alone, so that only the files that may declare one are parsed. */
  #index(): Map<string, string[]> {
    const candidates = new Map<string, string[]>();
    for (const path of this.#placeByPath.keys()) {
      const text = isDownloaded(path, '') ? undefined : this.sources.textOf(path);
      if (text === undefined || isDownloaded(path, text)) continue;
      for (const name of spellingsIn(text)) {
        candidates.set(name, [...(candidates.get(name) ?? []), path]);
      }
    }
    return candidates;
  }

  #find(spelling: string, isIt: (source: Source) => boolean): string | undefined {
    return (this.#candidates ??= this.#index()).get(spelling)?.find((path) => {
      const isOwn = this.includes(path) && this.sources.dialectOf(path) !== 'generated';
      const source = isOwn ? this.sources.load(path) : undefined;
      return source !== undefined && isIt(source);
    });
  }

  /** The project's own definition that declares a global name, or else imports it, which makes it global too. */
  readonly pathOfName = memoize(
    (name: string): string | undefined =>
      this.#find(name, (source) => globalBindingsOf(source, name).some(({ kind }) => kind !== 'import')) ??
      this.#find(
        name,
        (source) => !isTypeScriptPath(source.path) && globalBindingsOf(source, name).length > 0,
      ),
  );

  /** The project's own definition that has `declare module` for a specifier. */
  readonly pathOfModule = memoize((specifier: string): string | undefined =>
    this.#find(specifier, (source) =>
      source.nodes('DeclareModule').some(({ id }) => nameOf(id) === specifier),
    ),
  );
}
