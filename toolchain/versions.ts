// Which version of a package a project has.
import { dirname, join } from 'node:path';
import { memoize } from '../core/memoize';
import { ancestorsOf, displayPath } from '../disk/paths';
import { readIfPossible, readJsonIfPossible } from '../disk/read';

export class Version {
  private constructor(
    readonly major: number,
    readonly minor: number,
    readonly patch: number,
  ) {}

  /** Of a range, the least. Undefined for a tag, a link or a URL. */
  static of(text: unknown): Version | undefined {
    const [, major, minor = 0, patch = 0] =
      /^(?:npm:.+@)?[\s^~>=v]*(\d+)(?:\.(\d+))?(?:\.(\d+))?/.exec(String(text)) ?? [];
    return major === undefined ? undefined : new Version(Number(major), Number(minor), Number(patch));
  }

  isBelow(major: number, minor = 0): boolean {
    return this.major < major || (this.major === major && this.minor < minor);
  }

  toString(): string {
    return `${this.major}.${this.minor}.${this.patch}`;
  }
}

/** Undefined for a file that is missing, or that its own tool could not read either. */
export const readJson = <T>(path: string): T | undefined => readJsonIfPossible(path) as T | undefined;

/** The folder of an installed package, as a file in `directory` finds it. */
export function installedAt(directory: string, name: string): string | undefined {
  const manifest = ancestorsOf(directory)
    .map((each) => join(each, 'node_modules', name, 'package.json'))
    .find((path) => readIfPossible(path));
  return manifest && dirname(manifest);
}

export function installedVersion(directory: string, name: string): Version | undefined {
  const folder = installedAt(directory, name);
  return folder === undefined
    ? undefined
    : Version.of(readJson<{ version?: string }>(join(folder, 'package.json'))?.version);
}

interface NpmLock {
  packages?: Record<string, { version?: string }>;
  dependencies?: Record<string, { version?: string }>;
}

type PnpmDependencies = Record<string, Record<string, string | { version: string }> | undefined>;
type PnpmLock = PnpmDependencies & { importers?: Record<string, PnpmDependencies> };

/** Gives the locked version of a dependency of the package in `folder`, which is relative to the lockfile. */
type Lock = (name: string, range: string, folder: string) => string | undefined;

const READERS: Record<string, (text: string) => Lock> = {
  'package-lock.json'(text) {
    const { packages = {}, dependencies = {} } = JSON.parse(text) as NpmLock;
    return (name, _, folder) =>
      (packages[`${folder}/node_modules/${name}`] ?? packages[`node_modules/${name}`] ?? dependencies[name])
        ?.version;
  },
  'yarn.lock'(text) {
    // Yarn 1's format is not YAML, but both generations list the requests on one line and the version on the next.
    const entries = Array.from(
      text.matchAll(/^(\S.*):\r?\n\s+version:? "?([^"\s]+)/gm),
      ([, requests = '', version]) =>
        requests
          .replaceAll('"', '')
          .replaceAll('@npm:', '@')
          .split(', ')
          .map((request) => [request, version] as const),
    );
    const versions = new Map(entries.flat());
    return (name, range) => versions.get(`${name}@${range}`);
  },
  'pnpm-lock.yaml'(text) {
    const lock = (require('yaml') as typeof import('yaml')).parse(text) as PnpmLock;
    return (name, _, folder) => {
      const { dependencies, devDependencies } = lock.importers?.[folder] ?? lock;
      const entry = devDependencies?.[name] ?? dependencies?.[name];
      return typeof entry === 'object' ? entry.version : entry;
    };
  },
};

/** The lockfiles of a project, each read once. */
export class Lockfiles {
  readonly #in = memoize((directory: string): Lock[] =>
    Object.entries(READERS).flatMap(([name, reader]) => {
      const text = readIfPossible(join(directory, name))?.text;
      try {
        return text === undefined ? [] : reader(text);
      } catch {
        // The package manager reports a broken lockfile, and the range in package.json will do here.
        return [];
      }
    }),
  );

  versionOf(name: string, range: string, directory: string): Version | undefined {
    const versions = ancestorsOf(directory).flatMap((each) =>
      this.#in(each).map((lock) => lock(name, range, displayPath(directory, each))),
    );
    return Version.of(versions.find(Boolean));
  }
}
