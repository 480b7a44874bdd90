// What is known of the files on disk and their configuration. Files are taken not to change while it is in use.
import { basename, dirname, join } from 'node:path';
import type { Settings } from '../core/settings';
import { readFlowConfig, type FlowConfig } from './flowconfig';
import { Libdefs, type LibdefPlace } from './libdefs';
import { memoize } from '../core/memoize';
import { ancestorsOf, familyOf, isJavaScriptPath, isTypeScriptPath, nearestWith } from '../disk/paths';
import { Listings } from '../disk/read';
import { PackageTypes } from './package-types';
import { Resolver, type Resolution } from './resolver';
import { findRoot } from './root';
import { readPackageJson, settingsOf, type Configuration } from './settings';
import { Sources, type Dialect } from './sources';
import { Tsconfigs } from './tsconfigs';
import { Layout } from './workspaces/layout';
import type { Workspaces } from './workspaces/workspaces';

export interface ProjectOptions {
  /** The tops of the projects concerned. Configuration above them does not apply. */
  roots: readonly string[];
  /** Files without a pragma, and those with `@noflow`, count as Flow. */
  all?: boolean;
  /** Texts that take the place of those on disk, by absolute path: the edits that a dry run has not written. */
  edited?: ReadonlyMap<string, string>;
}

/** Everything that depends on the folder that a file is in. */
interface Folder {
  configuration: Configuration;
  settings: Settings;
  resolver: Resolver;
  libdefPlaces: readonly LibdefPlace[];
  libdefs: Libdefs;
}

const NO_CONFIGURATION: Configuration = { packages: [] };

export class Project {
  readonly listings = new Listings();
  readonly sources: Sources;
  readonly layout: Layout;
  readonly tsconfigs: Tsconfigs;
  readonly packageTypes = new PackageTypes();
  readonly workspaces: Workspaces;

  constructor(readonly options: ProjectOptions) {
    this.sources = new Sources(options.edited);
    this.layout = new Layout(this.listings, options);
    this.tsconfigs = new Tsconfigs(this.listings, options.edited);
    this.workspaces = this.layout.workspaces;
  }

  /** For the project that a folder belongs to. */
  static around(directory: string, cwd = process.cwd()): Project {
    return new Project({ roots: [findRoot(directory, cwd)] });
  }

  has(path: string): boolean {
    return this.listings.of(dirname(path)).has(basename(path));
  }

  /** The config that takes in a folder's files, among the nearest tsconfig.json and its references, if it is another. */
  #tsconfigFor(directory: string, outer: Configuration): Configuration['tsconfig'] {
    const { tsconfigs } = this;
    const own = tsconfigs.allIn(directory).at(-1);
    if (own === undefined && !outer.tsconfig) return undefined;
    const nearest = ancestorsOf(directory)
      .map((each) => tsconfigs.allIn(each).at(-1))
      .find((each) => each !== undefined);
    if (nearest === undefined || tsconfigs.withReferences(nearest).length === 1)
      return own === undefined ? undefined : tsconfigs.read(own);
    const names = [...this.listings.of(directory).keys()];
    const sample = names.find(isJavaScriptPath) ?? names.find(isTypeScriptPath) ?? 'index.ts';
    const found = tsconfigs.read(tsconfigs.programOf(nearest, join(directory, sample)) ?? nearest);
    return found === outer.tsconfig ? undefined : found;
  }

  #configure(directory: string, outer: Configuration): Configuration {
    const entries = this.listings.of(directory);
    const read = <T>(name: string, reader: (path: string) => T): T | undefined =>
      entries.has(name) ? reader(join(directory, name)) : undefined;
    const flowConfig = read('.flowconfig', readFlowConfig);
    const tsconfig = this.#tsconfigFor(directory, outer);
    const packageJson = read('package.json', readPackageJson);
    if (!flowConfig && !tsconfig && !packageJson) return outer;
    return {
      flowConfig: flowConfig ?? outer.flowConfig,
      tsconfig: tsconfig ?? outer.tsconfig,
      packages: packageJson ? [packageJson, ...outer.packages] : outer.packages,
    };
  }

  #libdefPlaces(
    directory: string,
    flowConfig: FlowConfig | undefined,
    outer: readonly LibdefPlace[],
  ): readonly LibdefPlace[] {
    if (flowConfig?.root === directory) {
      return [join(directory, 'flow-typed'), ...flowConfig.libs].map((path) => ({ path, isGuess: false }));
    }
    const found = (flowConfig ? ['flow-typed'] : ['flow-typed', 'flow'])
      .filter((name) => this.listings.of(directory).get(name)?.isDirectory())
      .map((name) => ({ path: join(directory, name), isGuess: name === 'flow' }));
    return found.length === 0 ? outer : [...found, ...outer];
  }

  /** A package in a monorepo has its Babel config above its .flowconfig, so the search ends at the repository. */
  #isTop(directory: string): boolean {
    if (dirname(directory) === directory || this.listings.of(directory).has('.git')) return true;
    return this.options.roots.includes(directory) && nearestWith('.git', directory) === undefined;
  }

  readonly #folder = memoize((directory: string): Folder => {
    const outer = this.#isTop(directory) ? undefined : this.#folder(dirname(directory));
    const configuration = this.#configure(directory, outer?.configuration ?? NO_CONFIGURATION);
    const libdefPlaces = this.#libdefPlaces(directory, configuration.flowConfig, outer?.libdefPlaces ?? []);
    const libdefs =
      libdefPlaces === outer?.libdefPlaces
        ? outer.libdefs
        : new Libdefs(libdefPlaces, this.listings, this.sources);
    if (configuration === outer?.configuration) return { ...outer, libdefPlaces, libdefs };
    const [settings, resolver] = [settingsOf(configuration), new Resolver(configuration, this.layout)];
    return { configuration, settings, resolver, libdefPlaces, libdefs };
  });

  flowConfigOf(path: string): FlowConfig | undefined {
    return this.#folder(dirname(path)).configuration.flowConfig;
  }

  tsconfigOf(path: string): Configuration['tsconfig'] {
    return this.#folder(dirname(path)).configuration.tsconfig;
  }

  settingsOf(path: string): Settings {
    const { settings } = this.#folder(dirname(path));
    return /\.m[jt]s$/.test(path) ? { ...settings, keepSpecifierExtensions: true } : settings;
  }

  /** The library definitions that a file can see. */
  libdefsOf(path: string): Libdefs {
    return this.#folder(dirname(path)).libdefs;
  }

  isLibdef(path: string): boolean {
    return this.libdefsOf(path).includes(path);
  }

  /** What a file is written in, as far as `--all` and Flow's own `all` option leave that open. */
  dialectOf(path: string): Dialect {
    const flowConfig = this.flowConfigOf(path);
    const own = this.sources.dialectOf(path);
    const isUntyped =
      (own === 'flow' || own === 'javascript') && flowConfig?.isUntyped(path) && !this.isLibdef(path);
    const dialect = isUntyped ? 'noflow' : own;
    if (dialect === 'noflow') return this.options.all ? 'flow' : dialect;
    if (dialect !== 'javascript') return dialect;
    return this.options.all || flowConfig?.checksWithoutPragma(path) ? 'flow' : dialect;
  }

  isTyped(path: string): boolean {
    const dialect = this.dialectOf(path);
    return dialect === 'flow' || dialect === 'typescript';
  }

  /** Of a module's files, the one that TypeScript will read once all are converted. Never a generated one. */
  readonly #mainFile = memoize((path: string): string | undefined => {
    const { javaScript, typeScript, declarations } = familyOf(path);
    const isOwn = (each: string): boolean =>
      each === path || !javaScript.includes(path) || !javaScript.includes(each);
    const files = [...javaScript, ...typeScript, ...declarations].filter(
      (each) => isOwn(each) && this.has(each),
    );
    if (files.length === 1 && !declarations.includes(path)) return path;
    const written = files.filter((each) => this.dialectOf(each) !== 'generated');
    return written.find((each) => this.isTyped(each)) ?? written[0];
  });

  readonly #resolveFrom = memoize((directory: string) =>
    memoize((specifier: string): Resolution | undefined => {
      const found = this.#folder(directory).resolver.resolve(specifier, directory);
      const path = found && this.#mainFile(found.path);
      return found && path !== undefined ? { ...found, path } : undefined;
    }),
  );

  /** Whether `paths` in the file's tsconfig leads a specifier to a module. */
  isInPaths(specifier: string, fromPath: string): boolean {
    return this.#folder(dirname(fromPath)).resolver.isInPaths(specifier);
  }

  /** As `resolve`, with the way that leads there. */
  resolution(specifier: string, fromPath: string): Resolution | undefined {
    return this.#resolveFrom(dirname(fromPath))(specifier);
  }

  /** The project's own module that a specifier names, whether it is still Flow or already TypeScript. */
  resolve(specifier: string, fromPath: string): string | undefined {
    return this.resolution(specifier, fromPath)?.path;
  }
}
