// The packages of a monorepo, as npm, Yarn, pnpm and Lerna declare them.
import { dirname, join, posix } from 'node:path';
import { memoize } from '../../core/memoize';
import { displayPath, isWithin } from '../../disk/paths';
import type { Listings } from '../../disk/read';
import { isRecord, type Manifest, type Manifests } from './manifests';

export interface Workspace {
  /** From its manifest, or else that of its folder. */
  name: string;
  directory: string;
  manifest: Manifest;
}

export interface Monorepo {
  /** The folder that declares the packages. It is not one of them. */
  directory: string;
  /** Sorted by folder. */
  packages: readonly Workspace[];
}

const LERNA_DEFAULT = ['packages/*'];

/** Yarn also takes the list as `{ packages: [...] }`. */
function listIn(value: unknown): string[] {
  const list = isRecord(value) ? value.packages : value;
  return Array.isArray(list) ? list.filter((each) => typeof each === 'string') : [];
}

const normalized = (pattern: string): string => posix.normalize(pattern).replace(/\/+$/, '');

export class Workspaces {
  constructor(
    private readonly listings: Listings,
    private readonly manifests: Manifests,
  ) {}

  #patternsIn(directory: string): string[] {
    const { manifests } = this;
    const pnpm = manifests.read(directory, 'pnpm-workspace.yaml', (text) =>
      (require('yaml') as typeof import('yaml')).parse(text),
    );
    const lerna = manifests.read(directory, 'lerna.json', JSON.parse);
    const patterns = [manifests.of(directory)?.workspaces, pnpm, lerna].flatMap(listIn);
    return lerna && patterns.length === 0 ? LERNA_DEFAULT : patterns;
  }

  #foldersBelow(directory: string, depth: number): string[] {
    if (depth === 0) return [directory];
    const children = [...this.listings.of(directory).values()].filter(
      (entry) => entry.isDirectory() && entry.name !== 'node_modules' && !entry.name.startsWith('.'),
    );
    return [
      directory,
      ...children.flatMap(({ name }) => this.#foldersBelow(join(directory, name), depth - 1)),
    ];
  }

  #foldersMatching(root: string, patterns: readonly string[]): string[] {
    const picomatch = require('picomatch') as typeof import('picomatch');
    const exclusions = patterns
      .filter((each) => each.startsWith('!'))
      .map((each) => normalized(each.slice(1)));
    return patterns
      .filter((pattern) => !pattern.startsWith('!'))
      .map(normalized)
      .flatMap((pattern) => {
        const { base, glob } = picomatch.scan(pattern);
        const depth = glob.includes('**') ? Infinity : glob.split('/').filter(Boolean).length;
        const matches = picomatch(pattern, { ignore: exclusions });
        return this.#foldersBelow(join(root, base), depth).filter((each) => matches(displayPath(each, root)));
      });
  }

  /** The packages that this very folder declares, with those that they declare in turn. */
  readonly declaredIn = memoize((root: string): readonly Workspace[] => {
    const patterns = this.#patternsIn(root);
    const folders = patterns.length === 0 ? [] : this.#foldersMatching(root, patterns);
    const packages = folders.flatMap((directory) => {
      const manifest = directory === root ? undefined : this.manifests.of(directory);
      if (!manifest) return [];
      const name = typeof manifest.name === 'string' ? manifest.name : displayPath(directory, root);
      return [
        { name, directory, manifest },
        ...(isWithin(root, directory) ? this.declaredIn(directory) : []),
      ];
    });
    const byFolder = new Map(packages.map((each) => [each.directory, each]));
    return [...byFolder.values()].sort((a, b) => (a.directory < b.directory ? -1 : 1));
  });

  /** The outermost monorepo that a folder lies in, within its repository. */
  readonly around = memoize((directory: string): Monorepo | undefined => {
    const isTop = dirname(directory) === directory || this.listings.of(directory).has('.git');
    const outer = isTop ? undefined : this.around(dirname(directory));
    const packages = this.declaredIn(directory);
    const isPartOfOuter = outer?.packages.some((each) => each.directory === directory);
    return packages.length > 0 && !isPartOfOuter ? { directory, packages } : outer;
  });

  /** The innermost package that a file or folder lies in. */
  containing(path: string): Workspace | undefined {
    return this.around(dirname(path))?.packages.findLast(({ directory }) => isWithin(directory, path));
  }

  /** The package that a name means in a folder, whether or not it is linked there. */
  named(name: string, directory: string): Workspace | undefined {
    return this.around(directory)?.packages.find(({ manifest }) => manifest.name === name);
  }
}
