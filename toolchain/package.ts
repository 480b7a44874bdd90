// One package of the project, as its tools see it.
import { basename, join, resolve } from 'node:path';
import { memoize } from '../core/memoize';
import type { ConfigFile } from './config/config-file';
import { Value } from './config/value';
import { Script, type Command } from './script';
import type { FileTree } from './tree';
import { installedVersion, Version, type Lockfiles } from './versions';

const DEPENDENCY_FIELDS = ['devDependencies', 'dependencies', 'peerDependencies', 'optionalDependencies'];

export class Package {
  #scripts?: { text: string; list: Script[] };

  constructor(
    readonly tree: FileTree,
    readonly directory: string,
    /** The package around it, such as the root of a workspace. */
    readonly parent: Package | undefined,
    private readonly lockfiles: Lockfiles,
    /** Lists the files that belong to it, and to no package inside it. */
    private readonly listFiles: () => readonly string[],
  ) {}

  /** Its package.json, which is empty for a project without one. */
  get manifest(): Value {
    return Value.of(this.tree.config(join(this.directory, 'package.json')));
  }

  /** It and the packages around it, nearest first. */
  get lineage(): Package[] {
    return [this, ...(this.parent?.lineage ?? [])];
  }

  /** This walks the project: `settings`, `keeps` and `siblingsOf` should do without. */
  get files(): readonly string[] {
    return this.listFiles();
  }

  /** The entry in its own package.json. */
  dependency(name: string): Value | undefined {
    return DEPENDENCY_FIELDS.map((field) => this.manifest.get(field, name)).find(({ exists }) => exists);
  }

  /** The nearest package whose package.json lists one of these. */
  declarerOf(...names: string[]): Package | undefined {
    return this.lineage.find((each) => names.some((name) => each.dependency(name)));
  }

  uses(...names: string[]): boolean {
    return this.declarerOf(...names) !== undefined;
  }

  /** The installed version, else the lockfile's, else the least of the range. */
  readonly versionOf = memoize((name: string): Version | undefined => {
    const declarer = this.declarerOf(name);
    const range = declarer?.dependency(name)?.text;
    const installed = installedVersion(this.directory, name);
    if (installed || !declarer || range === undefined) return installed;
    return this.lockfiles.versionOf(name, range, declarer.directory) ?? Version.of(range);
  });

  get scripts(): Script[] {
    const { text } = this.manifest.file;
    if (this.#scripts?.text !== text) {
      const { entries } = this.manifest.get('scripts');
      const names = entries.map(({ key }) => key);
      this.#scripts = { text, list: entries.map(({ key, value }) => new Script(key, value, names)) };
    }
    return this.#scripts.list;
  }

  /** The commands of its scripts; with names, those that run one of these programs. */
  commands(...programs: string[]): Command[] {
    const all = this.scripts.flatMap(({ commands }) => commands);
    return programs.length > 0 ? all.filter((command) => command.argumentsOf(...programs)) : all;
  }

  /** The file that a path in a script or a config names, if there is one. */
  fileNamed(name: string, from = this.directory): string | undefined {
    return this.tree.fileAt(resolve(from, name.replace(/^<rootDir>\/?/, `${this.directory}/`)));
  }

  /** The configs with such a name beside its package.json, and those that its scripts give a program with `--config`. */
  configFiles(name: RegExp, ...programs: string[]): ConfigFile[] {
    const named =
      programs.length > 0
        ? this.commands(...programs).flatMap((command) => command.valuesOf('--config', '-c'))
        : [];
    const paths = [
      ...this.tree.filesIn(this.directory).filter((path) => name.test(basename(path))),
      ...named.flatMap(({ text }) => this.fileNamed(text) ?? []),
    ];
    return [...new Set(paths)].map((path) => this.tree.config(path));
  }

  /** The same, and those in its folders too. */
  allConfigFiles(name: RegExp, ...programs: string[]): ConfigFile[] {
    const nested = this.files
      .filter((path) => name.test(basename(path)))
      .map((path) => this.tree.config(path));
    return [...new Set([...this.configFiles(name, ...programs), ...nested])];
  }

  /** What these files export, and what package.json holds under `key`. */
  configs(files: readonly ConfigFile[], key?: string): Value[] {
    const inManifest = key === undefined ? [] : [this.manifest.get(key)].filter(({ isObject }) => isObject);
    return [...files.map((file) => Value.of(file)), ...inManifest];
  }
}
