// The project's files as `setup` sees them: what is on disk, under the edits that are not written yet.
import { basename, dirname, join, resolve } from 'node:path';
import { readIfPossible } from '../disk/read';
import { Walker } from '../disk/walk';
import type { Project } from '../project/project';
import { isRelative } from '../project/resolver';
import { ConfigFile } from './config/config-file';

/** Texts by absolute path. Undefined stands for a file that is gone. */
export type Overlay = ReadonlyMap<string, string | undefined>;

const ENDINGS = ['', '.js', '.cjs', '.mjs', '.json', '.ts', '/index.js'];

export class FileTree {
  readonly #configs = new Map<string, ConfigFile>();
  readonly #walked = new Map<string, string[]>();

  constructor(
    readonly project: Project,
    private readonly overlay: Overlay = project.options.edited ?? new Map(),
  ) {}

  isFile(path: string): boolean {
    if (this.overlay.has(path)) return this.overlay.get(path) !== undefined;
    return this.project.listings.of(dirname(path)).get(basename(path))?.isFile() === true;
  }

  textOf(path: string): string | undefined {
    return this.overlay.has(path) ? this.overlay.get(path) : readIfPossible(path)?.text;
  }

  /** The files in a folder itself. */
  filesIn(directory: string): string[] {
    return [...this.project.listings.of(directory).keys()]
      .map((name) => join(directory, name))
      .filter((path) => this.isFile(path));
  }

  /** Every file below a folder that is the project's own. */
  filesBelow(directory: string): readonly string[] {
    let files = this.#walked.get(directory);
    if (!files) {
      const added = [...this.overlay.keys()].filter((path) => path.startsWith(join(directory, '/')));
      const found = new Walker(this.project.listings).walk(directory, () => true).files;
      this.#walked.set(
        directory,
        (files = [...new Set([...found, ...added])].filter((path) => this.isFile(path)).sort()),
      );
    }
    return files;
  }

  /** The file that Node would load for a path, which may lack its extension. */
  fileAt(path: string): string | undefined {
    return ENDINGS.map((ending) => resolve(path + ending)).find((each) => this.isFile(each));
  }

  /** One object for each path, which gathers every tool's edits. */
  config(path: string): ConfigFile {
    let file = this.#configs.get(path);
    if (!file) {
      const neighbour = (specifier: string): ConfigFile | undefined => {
        const found = isRelative(specifier) ? this.fileAt(resolve(dirname(path), specifier)) : undefined;
        return found === undefined ? undefined : this.config(found);
      };
      this.#configs.set(path, (file = new ConfigFile(path, this.textOf(path) ?? '', neighbour)));
    }
    return file;
  }

  /** A file of an installed package, which is read and never edited. */
  installedConfig(path: string): ConfigFile {
    return path.includes('node_modules') ? new ConfigFile(path, this.textOf(path) ?? '') : this.config(path);
  }

  /** Those that were asked for. */
  get configs(): ConfigFile[] {
    return [...this.#configs.values()];
  }
}
