// What resolving a specifier needs to know of the disk: files, links, packages and build output.
import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { memoize } from '../../core/memoize';
import { ancestorsOf, familyOf, isInNodeModules, isWithin } from '../../disk/paths';
import { readIfPossible, type Listings } from '../../disk/read';
import { Walker } from '../../disk/walk';
import { pragmaOf } from '../dialect';
import { isInOutputFolder } from './entries';
import { Manifests } from './manifests';
import { Workspaces } from './workspaces';

export class Layout {
  readonly manifests: Manifests;
  readonly workspaces: Workspaces;
  readonly #walker: Walker;

  constructor(
    readonly listings: Listings,
    private readonly options: { roots: readonly string[]; edited?: ReadonlyMap<string, string> },
  ) {
    this.manifests = new Manifests(listings, options.edited);
    this.workspaces = new Workspaces(listings, this.manifests);
    this.#walker = new Walker(listings);
  }

  /** Undefined where there is nothing, or a broken link. */
  readonly #realPath = memoize((path: string): string | undefined => {
    try {
      return realpathSync.native(path);
    } catch {
      return undefined;
    }
  });

  /** The real path of a file, if there is one at `path`. */
  fileAt(path: string): string | undefined {
    const entry = this.listings.of(dirname(path)).get(basename(path));
    if (entry?.isFile()) return join(this.#realPath(dirname(path)) ?? dirname(path), entry.name);
    const target = entry?.isSymbolicLink() ? this.#realPath(path) : undefined;
    return target !== undefined && statSync(target).isFile() ? target : undefined;
  }

  /** Whether git ignores a file, or a folder above it within the project. */
  isIgnored(path: string): boolean {
    const root = this.options.roots.find((each) => isWithin(each, path));
    const folders = ancestorsOf(dirname(path)).filter(
      (each) => root && each !== root && isWithin(root, each),
    );
    return this.#walker.isGitIgnored(path) || folders.some((each) => this.#walker.isGitIgnored(each, true));
  }

  /** Some projects commit their build output, and some keep their sources in `lib`. */
  isBuildOutput(packageDirectory: string, path: string): boolean {
    if (this.isIgnored(path)) return true;
    if (!isInOutputFolder(packageDirectory, path)) return false;
    const { javaScript, typeScript } = familyOf(path);
    if (typeScript.includes(path)) return false;
    return !javaScript.includes(path) || pragmaOf(readIfPossible(path)?.text ?? '') !== 'flow';
  }

  /** The nearest folder that has a package.json. */
  packageAround(directory: string): string | undefined {
    return ancestorsOf(directory).find((each) => this.listings.of(each).has('package.json'));
  }

  /** The real folder of a package in the nearest node_modules that has it. */
  installedPackage(name: string, directory: string): string | undefined {
    return ancestorsOf(directory)
      .filter((each) => this.listings.of(each).has('node_modules'))
      .map((each) => this.#realPath(join(each, 'node_modules', name)))
      .find((each) => each !== undefined);
  }

  /** The folder of the project's own package that a name means. A copy from a registry is not the project's. */
  ownPackage(name: string, directory: string): string | undefined {
    const home = this.packageAround(directory);
    const manifest = home === undefined ? undefined : this.manifests.of(home);
    if (manifest?.name === name && manifest.exports) return home;
    const installed = this.installedPackage(name, directory);
    if (installed === undefined) return this.workspaces.named(name, directory)?.directory;
    const isOwn = !isInNodeModules(installed) && this.options.roots.some((root) => isWithin(root, installed));
    return isOwn ? installed : undefined;
  }
}
