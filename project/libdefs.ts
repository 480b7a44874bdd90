// Library definitions: the files whose declarations are global.
import { isBuiltin } from 'node:module';
import { basename, dirname, join, sep } from 'node:path';
import { isTypeScriptType } from '../core/facts/typescript-globals';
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
const QUOTED = /['"]([^'"\s]+)(?=['"])/g;
const GLOBAL_NAME =
  /^(?:declare\s+)?(?:opaque\s+)?(?:class|type|interface|var|let|const|function|enum)\s+([\w$]+)/gm;
const DECLARED_MODULE = /\bmodule\s+['"]?([^'"\s{]+)/g;
/** A project's own definition may repeat a few of the platform's. */
const LEAST_OF_PLATFORM = 8;

/** Every word that may be a global or a module that the text declares. */
function spellingsIn(text: string): Set<string> {
  const firstGroups = (pattern: RegExp): string[] =>
    Array.from(text.matchAll(pattern), (match) => match[1] ?? '');
  const imported = text.match(IMPORTED_NAMES)?.join(' ').match(WORD) ?? [];
  return new Set([...firstGroups(DECLARED_NAME), ...firstGroups(DECLARED_MODULE), ...imported]);
}

/** Whether a file is a copy of Flow's definitions of the DOM or of Node, which TypeScript has its own of. */
export function isPlatformDefinition(path: string, text: string): boolean {
  if (path.includes(`${sep}flow-typed${sep}environments${sep}`)) return true;
  if (!text.includes('declare class ') || /^(declare )?(export|module\.exports)\b/m.test(text)) return false;
  const classes = Array.from(text.matchAll(/^declare class ([\w$]+)/gm), ([, name = '']) => name);
  const modules = Array.from(text.matchAll(/^declare module ['"]?([^'"\s{]+)/gm), ([, name = '']) => name);
  const areMostly = (names: string[], isKnown: (name: string) => boolean): boolean =>
    names.filter(isKnown).length >= Math.max(LEAST_OF_PLATFORM, names.length / 2);
  return areMostly(classes, isTypeScriptType) || areMostly(modules, isBuiltin);
}

const isInNpm = (path: string): boolean => path.includes(`${sep}flow-typed${sep}npm${sep}`);

/** Whether its signature, or a name such as `pad_v1.x.x.js`, shows that the file can be had again. */
export const isSurelyDownloaded = (path: string, text: string): boolean =>
  (isInNpm(path) && /_v\d/.test(basename(path))) ||
  /^\s*\/\/ flow-typed (signature|version):/.test(text) ||
  isPlatformDefinition(path, text);

/** Projects keep an edited copy, whose globals would hide those of `@types/jest`. */
const isCopyForJest = (path: string, text: string): boolean =>
  /^jest(_v.*)?$/.test(basename(stemOf(path))) && /^(declare )?type JestMockFn\b/m.test(text);

/** Whether the file came from flow-typed or from Flow, or stands among those for a package and has no globals. */
export const isDownloaded = (path: string, text: string): boolean =>
  isSurelyDownloaded(path, text) ||
  isCopyForJest(path, text) ||
  (isInNpm(path) && text.search(GLOBAL_NAME) < 0);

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

const declaresModule = (source: Source, specifier: string): boolean =>
  source.nodes('DeclareModule').some(({ id }) => nameOf(id) === specifier);

export interface LibdefPlace {
  /** A file or a folder. */
  path: string;
  /** The configuration does not name it, so only a file's contents can tell. */
  isGuess: boolean;
}

/** The library definitions that apply to some part of the project. */
export class Libdefs {
  #candidates?: Map<string, string[]>;
  #texts?: string[];
  #flowGlobals?: Set<string>;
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
      const text = isSurelyDownloaded(path, '') ? undefined : this.sources.textOf(path);
      if (text === undefined || isDownloaded(path, text)) continue;
      for (const name of spellingsIn(text)) {
        candidates.set(name, [...(candidates.get(name) ?? []), path]);
      }
    }
    return candidates;
  }

  #findAll(spelling: string, isIt: (source: Source) => boolean): string[] {
    return ((this.#candidates ??= this.#index()).get(spelling) ?? []).filter((path) => {
      const isOwn = this.includes(path) && this.sources.dialectOf(path) !== 'generated';
      const source = isOwn ? this.sources.load(path) : undefined;
      return source !== undefined && isIt(source);
    });
  }

  #find(spelling: string, isIt: (source: Source) => boolean): string | undefined {
    return this.#findAll(spelling, isIt)[0];
  }

  readonly #declaring = memoize((spelling: string): string[] =>
    this.#findAll(
      spelling,
      (source) => globalBindingsOf(source, spelling).length > 0 || declaresModule(source, spelling),
    ),
  );

  /** The project's own definitions that declare a word of the text as a global, or a string of it as a module. */
  usedBy(text: string): string[] {
    const candidates = (this.#candidates ??= this.#index());
    if (candidates.size === 0) return [];
    const strings = Array.from(text.matchAll(QUOTED), (match) => match[1] ?? '');
    const spellings = [...(text.match(WORD) ?? []), ...strings].filter((each) => candidates.has(each));
    return [...new Set([...new Set(spellings)].flatMap(this.#declaring))];
  }

  /** What Flow reads, downloaded or generated or not. */
  get #flowTexts(): string[] {
    return (this.#texts ??= [...this.#placeByPath.keys()]
      .filter(isJavaScriptPath)
      .flatMap((path) => this.sources.textOf(path) ?? []));
  }

  /** Whether Flow finds a global of this name in any definition. */
  declaresForFlow(name: string): boolean {
    const namesIn = (text: string): string[] =>
      Array.from(text.matchAll(GLOBAL_NAME), (match) => match[1] ?? '');
    return (this.#flowGlobals ??= new Set(this.#flowTexts.flatMap(namesIn))).has(name);
  }

  /** The text of the definition that Flow has for a package. */
  readonly flowTextOfModule = memoize((specifier: string): string | undefined =>
    this.#flowTexts.find((text) =>
      Array.from(text.matchAll(DECLARED_MODULE)).some(([, name]) => name === specifier),
    ),
  );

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
    this.#find(specifier, (source) => declaresModule(source, specifier)),
  );
}
