// Which files name what, and which import which: read once, so that no question needs every syntax tree.
import * as ts from '../compiler/typescript';
import { identifiersOf, specifiersOf } from '../syntax/nodes';

type Edges = Map<string, string[]>;

/** A name at the top level of one of the project's files. */
export interface TopLevelName {
  path: string;
  name: string;
}

function defaultNameBy({ parent }: ts.StringLiteral): ts.Identifier | undefined {
  if (ts.isImportEqualsDeclaration(parent.parent)) return parent.parent.name;
  return ts.isImportDeclaration(parent) ? parent.importClause?.name : undefined;
}

function link<To>(edges: Map<string, To[]>, from: string, to: To): void {
  if (!edges.get(from)?.push(to)) edges.set(from, [to]);
}

function closureOf(start: Iterable<string>, edges: Edges): Set<string> {
  const found = new Set(start);
  for (const path of found) for (const next of edges.get(path) ?? []) found.add(next);
  return found;
}

/** The project as it is at the start. The names and imports that repairs add follow paths that it has already. */
export class Catalog {
  readonly #paths: ReadonlySet<string>;
  readonly #byKey: ReadonlyMap<string, string>;
  readonly #filesByName: Edges = new Map();
  readonly #importers: Edges = new Map();
  readonly #defaultImports = new Map<string, TopLevelName[]>();
  readonly #imports: Edges = new Map();
  /** For each imported name that was followed, by `path:name`: no repair changes where it leads. */
  readonly importTargets = new Map<string, TopLevelName | 'outside' | 'unclear'>();
  /** The files whose declarations every other sees. */
  readonly #global = new Set<string>();

  /** `keyOf` gives the form in which the compiler compares paths. */
  constructor(paths: readonly string[], keyOf: (path: string) => string) {
    this.#paths = new Set(paths);
    this.#byKey = new Map(paths.map((path) => [keyOf(path), path]));
  }

  /** `modules` are what the file's specifiers resolve to. */
  add(file: ts.SourceFile, modules: readonly (ts.Symbol | undefined)[]): void {
    const path = file.fileName;
    for (const name of identifiersOf(file).keys()) link(this.#filesByName, name, path);
    if (!ts.isExternalModule(file) || file.moduleAugmentations.length > 0) this.#global.add(path);
    const targets = new Set<string>();
    for (const [index, specifier] of specifiersOf(file).entries()) {
      const target = this.#byKey.get(modules[index]?.declarations[0]?.path ?? '');
      if (target === undefined) continue;
      targets.add(target);
      const name = defaultNameBy(specifier)?.text;
      if (name) link(this.#defaultImports, target, { path, name });
    }
    for (const target of targets) {
      link(this.#importers, target, path);
      link(this.#imports, path, target);
    }
  }

  /** Whether it is one of the project's own TypeScript files. */
  has(path: string): boolean {
    return this.#paths.has(path);
  }

  /** The same for the file of a declaration, without fetching its syntax tree. */
  holds({ path }: ts.NodeHandle): boolean {
    return this.#byKey.has(path);
  }

  /** The files in which an identifier occurs. */
  filesNaming(name: string): readonly string[] {
    return this.#filesByName.get(name) ?? [];
  }

  importersOf(path: string): readonly string[] {
    return this.#importers.get(path) ?? [];
  }

  /** The names under which files import the default export of one. */
  defaultImportsOf(path: string): readonly TopLevelName[] {
    return this.#defaultImports.get(path) ?? [];
  }

  /** Some files, and all that can see their types. */
  dependentsOf(paths: Iterable<string>): ReadonlySet<string> {
    const found = closureOf(paths, this.#importers);
    for (const path of found) if (this.#global.has(path)) return this.#paths;
    return found;
  }

  /** A file, and all whose types it can see. */
  dependenciesOf(path: string): ReadonlySet<string> {
    return closureOf([path, ...this.#global], this.#imports);
  }
}
