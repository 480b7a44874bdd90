// What the log of a migration adds up to. Files are named from the top of the work tree.
import type { Copy, Version } from './store';

/** One file's part in changes that are made together. */
export interface Write {
  name: string;
  before: Version;
  copy?: Copy;
  /** The versions that it goes through. */
  after: Version[];
}

export type Entry =
  /** A run begins. The unfinished step has been taken back, and `done` are the steps that still stand. */
  | { kind: 'run'; head: string | undefined; commits: string[]; done: string[] }
  | { kind: 'writes'; step: string; writes: Write[] }
  /** Another program is about to change these files, and `delegated` tells what it made of them. */
  | { kind: 'delegating'; step: string; names: string[] }
  | { kind: 'delegated'; step: string; writes: Write[] }
  | { kind: 'commits'; commits: string[] }
  | { kind: 'done'; step: string }
  /** The run came to its end, and left something to do. */
  | { kind: 'ended' };

export interface FileHistory {
  /** As the migration found it. */
  original: Version;
  copy?: Copy;
  /** Every version that the migration gave it. */
  versions: Version[];
  steps: string[];
}

interface Position {
  head: string | undefined;
  commits: string[];
  /** What the step under way has written, and no commit holds. */
  loose: Write[][];
}

export class History {
  readonly files = new Map<string, FileHistory>();
  readonly delegated = new Set<string>();
  /** The steps in which another program was started, and which have not finished since. */
  readonly begun = new Set<string>();
  done = new Set<string>();
  hasEnded = false;
  position: Position = { head: undefined, commits: [], loose: [] };
  /** The position before the last commits, which are logged before they are made. */
  #uncommitted?: Position;

  #note(step: string, writes: readonly Write[]): void {
    for (const { name, before, copy, after } of writes) {
      const file = this.files.get(name) ?? { original: before, copy, versions: [], steps: [] };
      file.versions.push(...after);
      if (!file.steps.includes(step)) file.steps.push(step);
      this.files.set(name, file);
    }
  }

  /** An entry of a kind that is not known changes nothing. */
  add(entry: Entry): void {
    this.hasEnded = entry.kind === 'ended';
    this.#uncommitted = entry.kind === 'commits' ? this.position : undefined;
    switch (entry.kind) {
      case 'run':
        this.position = { head: entry.head, commits: entry.commits, loose: [] };
        this.done = new Set(entry.done);
        break;
      case 'writes':
        this.#note(entry.step, entry.writes);
        this.position.loose.push(entry.writes);
        break;
      case 'delegating':
        this.begun.add(entry.step);
        for (const name of entry.names) this.delegated.add(name);
        break;
      case 'delegated':
        this.#note(entry.step, entry.writes);
        this.delegated.clear();
        break;
      case 'commits': {
        const commits = [...this.position.commits, ...entry.commits];
        this.position = { head: commits.at(-1), commits, loose: [] };
        break;
      }
      case 'done':
        this.done.add(entry.step);
        this.begun.delete(entry.step);
        this.position.loose = [];
        break;
      case 'ended':
        this.done.clear();
        this.position.commits = [];
    }
  }

  /** Drops the last commits if the run was stopped before HEAD moved to them. */
  settle(head: string | undefined): void {
    if (this.#uncommitted && this.#uncommitted.head === head) this.position = this.#uncommitted;
  }

  isOwn(name: string, version: Version): boolean {
    return this.delegated.has(name) || this.files.get(name)?.versions.includes(version) === true;
  }

  /** Whether someone has undone what a finished step did to a file, as `git reset --hard` does. */
  isTakenBack(name: string, version: Version): boolean {
    const file = this.files.get(name);
    if (file?.original !== version || this.isOwn(name, version)) return false;
    return file.steps.some((step) => this.done.has(step));
  }
}
