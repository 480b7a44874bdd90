// Library definitions: the files whose declarations are global.
import { basename, dirname, join, sep } from 'node:path';
import type { Node } from '../core/ast';
import { is, nameOf } from '../core/nodes';
import type { Source } from '../core/source';
import { memoize } from './memoize';
import { familyOf, isJavaScriptPath, isTypeScriptPath, stemOf } from './paths';
import type { Listings } from './read';
import type { Sources } from './sources';

const DECLARED_NAME =
  /\b(?:class|type|interface|var|let|const|function|enum|namespace|component|hook)\s+(?=([\p{ID_Continue}$]+))/gu;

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

function declaresGlobal(source: Source, name: string): boolean {
  const blocks = source
    .nodes('DeclareNamespace')
    .filter(({ id }) => nameOf(id) === 'global')
    .map(({ body }) => body);
  return [source.program, ...blocks].some((scope: Node) =>
    source.scopes
      .bindingsOf(scope)
      .get(name)
      ?.some(({ kind }) => kind !== 'import'),
  );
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
      for (const name of new Set(Array.from(text.matchAll(DECLARED_NAME), (match) => match[1] ?? ''))) {
        candidates.set(name, [...(candidates.get(name) ?? []), path]);
      }
    }
    return candidates;
  }

  /** The project's own definition that declares a global name. */
  readonly pathOf = memoize((name: string): string | undefined =>
    (this.#candidates ??= this.#index()).get(name)?.find((path) => {
      if (!this.includes(path)) return false;
      const source = this.sources.load(path);
      return (
        source !== undefined && declaresGlobal(source, name) && this.sources.dialectOf(path) !== 'generated'
      );
    }),
  );
}
