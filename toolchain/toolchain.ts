// The project's packages and tools, and what they mean for a conversion.
import { basename, dirname, join } from 'node:path';
import { memoize } from '../core/memoize';
import type { Settings } from '../core/settings';
import { isJavaScriptPath } from '../disk/paths';
import { likelySpecifiersIn } from '../project/imports';
import type { Project } from '../project/project';
import { isRelative } from '../project/resolver';
import { needsCompiler } from './flow-syntax';
import { Package } from './package';
import type { Tool } from './tool';
import { TOOLS } from './tools';
import { FileTree, type Overlay } from './tree';
import { Lockfiles } from './versions';

const toolchains = new WeakMap<Project, Toolchain>();

/** Of two tools' answers, the one that both can live with. */
function combine(a: Partial<Settings>, b: Partial<Settings>): Partial<Settings> {
  const both = { ...a, ...b };
  for (const key of ['commonJsSyntax', 'declareFields', 'inlineTypeImports', 'keepsUnusedImports'] as const)
    if (a[key] === false) both[key] = false;
  if (a.typeScriptSyntax && b.typeScriptSyntax)
    both.typeScriptSyntax = Math.min(a.typeScriptSyntax, b.typeScriptSyntax);
  return both;
}

export class Toolchain {
  readonly tree: FileTree;
  readonly #lockfiles = new Lockfiles();

  constructor(
    readonly project: Project,
    overlay?: Overlay,
  ) {
    this.tree = new FileTree(project, overlay);
  }

  static of(project: Project): Toolchain {
    const toolchain = toolchains.get(project) ?? new Toolchain(project);
    toolchains.set(project, toolchain);
    return toolchain;
  }

  #isTop(directory: string): boolean {
    const { listings, options } = this.project;
    if (dirname(directory) === directory || listings.of(directory).has('.git')) return true;
    return options.roots.includes(directory) && !this.#isInRepository(dirname(directory));
  }

  #isInRepository(directory: string): boolean {
    return (
      this.project.listings.of(directory).has('.git') ||
      (dirname(directory) !== directory && this.#isInRepository(dirname(directory)))
    );
  }

  /** The package that a folder belongs to. The top of the project is one, with or without a package.json. */
  readonly packageIn = memoize((directory: string): Package => {
    const outer = this.#isTop(directory) ? undefined : this.packageIn(dirname(directory));
    if (outer && !this.tree.isFile(join(directory, 'package.json'))) return outer;
    let files: string[] | undefined;
    const pkg: Package = new Package(
      this.tree,
      directory,
      outer,
      this.#lockfiles,
      () =>
        (files ??= this.tree.filesBelow(directory).filter((path) => this.packageIn(dirname(path)) === pkg)),
    );
    return pkg;
  });

  readonly toolsOf = memoize((pkg: Package): Tool[] => TOOLS.filter((tool) => tool.isUsedIn(pkg)));

  /** The tools of a file's package and of those around it, which may build and test it too. */
  #toolsAround(directory: string): [Tool, Package][] {
    return this.packageIn(directory).lineage.flatMap((pkg) =>
      this.toolsOf(pkg).map((tool): [Tool, Package] => [tool, pkg]),
    );
  }

  readonly settingsIn = memoize((directory: string): Partial<Settings> => {
    const pkg = this.packageIn(directory);
    // TypeScript 5 and 6 refuse `export =` beside exported types.
    const namesExportedValue = pkg.uses('typescript') && pkg.versionOf('typescript')?.isBelow(7) === true;
    return this.toolsOf(pkg).reduce<Partial<Settings>>(
      (settings, tool) => combine(settings, tool.settings?.(pkg, directory) ?? {}),
      { namesExportedValue },
    );
  });

  /** What a package's tools load with Node alone, and the name of the tool. */
  readonly #loadedIn = memoize((pkg: Package): Map<string, string> => {
    const loaded = new Map<string, string>();
    const visit = (path: string, tool: string, isConfig = false): void => {
      const text = loaded.has(path) || !isJavaScriptPath(path) ? undefined : this.tree.textOf(path);
      if (text === undefined || (!isConfig && needsCompiler(text, path))) return;
      loaded.set(path, tool);
      for (const specifier of likelySpecifiersIn(text).filter(isRelative)) {
        const next = pkg.fileNamed(specifier, dirname(path));
        if (next !== undefined) visit(next, tool);
      }
    };
    for (const tool of this.toolsOf(pkg)) {
      for (const { path } of tool.configName ? pkg.configFiles(tool.configName) : [])
        visit(path, tool.name, true);
      for (const path of tool.loads?.(pkg) ?? []) visit(path, tool.name);
    }
    return loaded;
  });

  /** Why a file must keep its name, if it must. */
  keeps(path: string): string | undefined {
    const directory = dirname(path);
    const pkg = this.packageIn(directory);
    // Further down, a name such as `vite.config.js` may be anything, unless it is hidden.
    const isPlaced = directory === pkg.directory || basename(path).startsWith('.');
    const owner = isPlaced ? TOOLS.find(({ configName }) => configName?.test(basename(path))) : undefined;
    if (owner) return `${owner.name} loads it by its name`;
    for (const [tool, each] of this.#toolsAround(directory)) {
      const reason = tool.keeps?.(path, each);
      if (reason !== undefined) return reason;
    }
    const loader = pkg.lineage.map((each) => this.#loadedIn(each).get(path)).find(Boolean);
    return loader && `${loader} loads it with no compiler`;
  }

  /** The files that must have the same extension as this one. */
  siblingsOf(path: string): string[] {
    const siblings = this.#toolsAround(dirname(path)).flatMap(
      ([tool, pkg]) => tool.siblingsOf?.(path, pkg) ?? [],
    );
    return [...new Set(siblings)].filter((each) => each !== path);
  }
}
