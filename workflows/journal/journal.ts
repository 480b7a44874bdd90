// Lets a migration go on where it was stopped. A step that finished is not run again, and gives its stored result.
// One that did not is taken back first. It holds a few hashes for each file in memory; copies stay on the disk.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { decode, encode } from '../../disk/encoding';
import type { Observer } from '../../disk/observer';
import { displayPath } from '../../disk/paths';
import type { Change } from '../../disk/write';
import type { Entry, History, Write } from './history';
import { bytesAt, hashOfBytes, versionOf, type Store, type Version } from './store';

export interface Steps {
  /** `slim` takes from the result what need not be stored. The rest must be plain JSON. */
  step<T>(name: string, work: () => T | Promise<T>, slim?: (result: T) => T): Promise<T>;
  /** For work in which another program may change these files. They are never taken back. */
  delegate<T>(paths: readonly string[], work: () => T | Promise<T>): Promise<T>;
  /** The files that a step, or any step, has changed or removed in this run or an earlier one. */
  changed(step?: string): string[];
  /** A changed file as the migration found it. */
  originalText(path: string): string | undefined;
  /** The hashes of the commits made, also by earlier runs. */
  readonly commits: readonly string[];
  /** Whether an earlier run had changed files. */
  readonly isResumed: boolean;
}

/** For a dry run. */
export const UNRECORDED: Steps = {
  step: async (_, work) => work(),
  delegate: async (_, work) => work(),
  changed: () => [],
  originalText: () => undefined,
  commits: [],
  isResumed: false,
};

function versionAfter(change: Change): Version {
  if (change.kind === 'remove') return null;
  const { text, encoding = change.file.encoding } = change.kind === 'replace' ? change : change.file;
  return hashOfBytes(encode(text, encoding));
}

export class Journal implements Steps, Observer {
  readonly isResumed: boolean;
  #step = '';

  constructor(
    private readonly root: string,
    private readonly store: Store<Entry>,
    private readonly history: History,
  ) {
    this.isResumed = history.files.size > 0;
  }

  log(entry: Entry): void {
    this.store.append(entry);
    this.history.add(entry);
  }

  get isEmpty(): boolean {
    return this.history.files.size + this.history.delegated.size === 0;
  }

  get commits(): readonly string[] {
    return this.history.position.commits;
  }

  async step<T>(name: string, work: () => T | Promise<T>, slim = (result: T): T => result): Promise<T> {
    const stored = this.history.done.has(name) ? this.store.readResult(name) : undefined;
    if (stored) return stored.value as T;
    this.#step = name;
    const result = await work();
    this.store.saveResult(name, slim(result));
    this.log({ kind: 'done', step: name });
    return result;
  }

  async delegate<T>(paths: readonly string[], work: () => T | Promise<T>): Promise<T> {
    const found = paths.map((path) => ({
      name: displayPath(path, this.root),
      before: versionOf(bytesAt(path)),
    }));
    // What a killed run of the program did is not known, so those files count as changed.
    const unknown = new Set(this.history.delegated);
    this.log({ kind: 'delegating', names: found.map(({ name }) => name) });
    try {
      return await work();
    } finally {
      const writes = found
        .map((file) => ({ ...file, after: [versionOf(bytesAt(join(this.root, file.name)))] }))
        .filter(({ name, before, after: [now] }) => now !== before || (unknown.has(name) && now !== null));
      this.log({ kind: 'delegated', step: this.#step, writes });
    }
  }

  changed(step?: string): string[] {
    return [...this.history.files]
      .filter(([, { steps }]) => step === undefined || steps.includes(step))
      .map(([name]) => join(this.root, name))
      .filter((path) => this.isOwnEdit(path))
      .sort();
  }

  originalText(path: string): string | undefined {
    const file = this.history.files.get(displayPath(path, this.root));
    const bytes = file?.copy && this.store.readCopy(file.copy, file.original);
    return bytes && decode(bytes).text;
  }

  #found(path: string): Write {
    const bytes = bytesAt(path);
    const copy = bytes && this.store.saveCopy(bytes, statSync(path).mode & 0o7777);
    return { name: displayPath(path, this.root), before: versionOf(bytes), copy, after: [] };
  }

  willChange(changes: readonly Change[]): void {
    const writes = new Map<string, Write>();
    for (const change of changes) {
      const write = writes.get(change.file.path) ?? this.#found(change.file.path);
      write.after.push(versionAfter(change));
      writes.set(change.file.path, write);
    }
    this.log({ kind: 'writes', step: this.#step, writes: [...writes.values()] });
  }

  willCommit(commits: readonly string[]): void {
    this.log({ kind: 'commits', commits: [...commits] });
  }

  isOwnEdit(path: string): boolean {
    return this.history.isOwn(displayPath(path, this.root), versionOf(bytesAt(path)));
  }
}
