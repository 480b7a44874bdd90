// What `--commit` is yet to commit. It is stored, so that a killed run can be finished; later releases must read it.
import { realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { workTreeOf } from '../disk/git';
import { ancestorsOf, displayPath } from '../disk/paths';
import { readIfPossible, readJsonIfPossible } from '../disk/read';
import { exists, type Change } from '../disk/write';
import { hashOf } from '../project/marker';

/** By path from the top of the work tree. */
interface Stored {
  renames: Record<string, string>;
  /** The hash of the text that each file will have, or null if it will be gone. */
  contents: Record<string, string | null>;
}

export type Rename = readonly [from: string, to: string];

export class Pending {
  readonly #path: string;

  constructor(
    private readonly top: string,
    gitDirectory: string,
  ) {
    this.#path = join(gitDirectory, 'flowshift-pending.json');
  }

  /** One that is damaged holds nothing: its changes stay in the work tree, where `git status` shows them. */
  #read(): Stored {
    const stored = readJsonIfPossible(this.#path) as Partial<Stored> | null | undefined;
    return { renames: { ...stored?.renames }, contents: { ...stored?.contents } };
  }

  add(changes: readonly Change[], renames: readonly Rename[]): void {
    const stored = this.#read();
    const nameOf = (path: string): string => displayPath(path, this.top);
    for (const [from, to] of renames) stored.renames[nameOf(from)] = nameOf(to);
    for (const change of changes) {
      const text = change.kind === 'replace' ? change.text : change.file.text;
      stored.contents[nameOf(change.file.path)] = change.kind === 'remove' ? null : hashOf(text);
    }
    writeFileSync(`${this.#path}.new`, JSON.stringify(stored));
    renameSync(`${this.#path}.new`, this.#path);
  }

  /** Git takes no path in a submodule, or beyond a symbolic link. */
  #isInWorkTree(path: string): boolean {
    const directory = ancestorsOf(dirname(path)).find(exists) ?? this.top;
    return workTreeOf(directory) === this.top && realpathSync(directory) === directory;
  }

  /** The changes that the disk shows. The two ends of a rename count together or not at all. */
  made(): { names: string[]; renames: Map<string, string> } {
    const { renames, contents } = this.#read();
    const isMade = ([name, hash]: [string, string | null]): boolean => {
      const path = join(this.top, name);
      const text = readIfPossible(path)?.text;
      const isSo = text === undefined ? hash === null && !exists(path) : hashOf(text) === hash;
      return isSo && this.#isInWorkTree(path);
    };
    const names = new Set(
      Object.entries(contents)
        .filter(isMade)
        .map(([name]) => name),
    );
    const isWhole = (pair: Rename): boolean => pair.every((name) => names.has(name));
    const whole = Object.entries(renames).filter(isWhole);
    const inWhole = new Set(whole.flat());
    for (const name of Object.entries(renames).flat()) if (!inWhole.has(name)) names.delete(name);
    return { names: [...names], renames: new Map(whole) };
  }

  clear(): void {
    rmSync(this.#path, { force: true });
  }
}
