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

/** The files that another program may change. They are never taken back. */
export interface Delegated {
  /** It writes these anew from the others, so whatever a kill leaves in them is its doing. */
  derived: readonly string[];
  others: readonly string[];
}

/** How a large result is stored: without what the disk can give again. */
export interface Packing<T> {
  pack(result: T): T;
  unpack(stored: T): T;
}

export interface Steps {
  /** The result must be plain JSON. */
  step<T>(name: string, work: () => T | Promise<T>, packing?: Packing<T>): Promise<T>;
  /** A step that runs another program. */
  delegate(name: string, files: Delegated, work: () => Promise<void>): Promise<void>;
  isDone(step: string): boolean;
  /** Whether the program of a step was started, and did not succeed. */
  isBegun(step: string): boolean;
  /** The files that these steps have changed or removed, in this run or an earlier one. */
  touchedBy(...steps: string[]): string[];
  /** Those of them that no one else has changed since. */
  changedBy(...steps: string[]): string[];
  /** A changed file as the migration found it. */
  originalText(path: string): string | undefined;
  /** Whether a file was not there before the migration. */
  isNew(path: string): boolean;
  /** The hashes of the commits made, also by earlier runs. */
  readonly commits: readonly string[];
  readonly hasChanges: boolean;
}

/** For a dry run. */
export const UNRECORDED: Steps = {
  step: async (_, work) => work(),
  delegate: (_, __, work) => work(),
  isDone: () => false,
  isBegun: () => false,
  touchedBy: () => [],
  changedBy: () => [],
  originalText: () => undefined,
  isNew: () => false,
  commits: [],
  hasChanges: false,
};

function versionAfter(change: Change): Version {
  if (change.kind === 'remove') return null;
  const { text, encoding = change.file.encoding } = change.kind === 'replace' ? change : change.file;
  return hashOfBytes(encode(text, encoding));
}

export class Journal implements Steps, Observer {
  #step = '';

  constructor(
    private readonly root: string,
    private readonly store: Store<Entry>,
    private readonly history: History,
    private readonly signal?: AbortSignal,
  ) {}

  log(entry: Entry): void {
    this.store.append(entry);
    this.history.add(entry);
  }

  get hasChanges(): boolean {
    return this.history.files.size > 0;
  }

  get isEmpty(): boolean {
    return !this.hasChanges && this.history.begun.size === 0;
  }

  get commits(): readonly string[] {
    return this.history.position.commits;
  }

  isDone(step: string): boolean {
    return this.history.done.has(step) && this.store.readResult(step) !== undefined;
  }

  isBegun(step: string): boolean {
    return this.history.begun.has(step);
  }

  async step<T>(name: string, work: () => T | Promise<T>, packing?: Packing<T>): Promise<T> {
    const stored = this.history.done.has(name)
      ? (this.store.readResult(name) as { value: T } | undefined)
      : undefined;
    if (stored) return packing ? packing.unpack(stored.value) : stored.value;
    this.signal?.throwIfAborted();
    this.#step = name;
    const result = await work();
    // Work that is interrupted may return with a part done.
    this.signal?.throwIfAborted();
    this.store.saveResult(name, packing ? packing.pack(result) : result);
    this.log({ kind: 'done', step: name });
    return result;
  }

  delegate(step: string, { derived, others }: Delegated, work: () => Promise<void>): Promise<void> {
    const nameOf = (path: string): string => displayPath(path, this.root);
    const versionAt = (name: string): Version => versionOf(bytesAt(join(this.root, name)));
    return this.step(step, async () => {
      const found = [...derived, ...others].map(nameOf).map((name) => ({ name, before: versionAt(name) }));
      // What a killed run of the program did is not known, so those files count as changed.
      const unknown = new Set(this.history.delegated);
      this.log({ kind: 'delegating', step, names: derived.map(nameOf) });
      try {
        await work();
      } finally {
        const writes = found
          .map((file) => ({ ...file, after: [versionAt(file.name)] }))
          .filter(({ name, before, after: [now] }) => now !== before || (unknown.has(name) && now !== null));
        this.log({ kind: 'delegated', step, writes });
      }
    });
  }

  touchedBy(...wanted: string[]): string[] {
    return [...this.history.files]
      .filter(([, { steps }]) => steps.some((step) => wanted.includes(step)))
      .map(([name]) => join(this.root, name))
      .sort();
  }

  changedBy(...steps: string[]): string[] {
    return this.touchedBy(...steps).filter((path) => this.isOwnEdit(path));
  }

  isNew(path: string): boolean {
    return this.history.files.get(displayPath(path, this.root))?.original === null;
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
