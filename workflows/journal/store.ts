// The journal's files: a log that only grows, the bytes that were overwritten, and the result of each step.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '../../core/errors';
import { readJsonIfPossible } from '../../disk/read';

/** The hash of a file's bytes, or null if there is no file. */
export type Version = string | null;

/** Where a copy of a file lies among the saved bytes. */
export interface Copy {
  at: number;
  length: number;
  mode: number;
}

export const hashOfBytes = (bytes: Buffer | string): string =>
  createHash('sha256').update(bytes).digest('hex').slice(0, 16);

export function bytesAt(path: string): Buffer | undefined {
  try {
    return fs.readFileSync(path);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes(codeOf(error) ?? '')) return undefined;
    throw error;
  }
}

export const versionOf = (bytes: Buffer | undefined): Version => (bytes ? hashOfBytes(bytes) : null);

export class Store<Entry> {
  readonly #log: string;
  readonly #copies: string;

  constructor(readonly directory: string) {
    this.#log = join(directory, 'log');
    this.#copies = join(directory, 'copies');
  }

  /** A line that a kill cut short is left out: what it announces was never begun. */
  entries(): Entry[] {
    return (bytesAt(this.#log)?.toString() ?? '').split('\n').flatMap((line) => {
      try {
        return line.startsWith('{') ? [JSON.parse(line) as Entry] : [];
      } catch {
        return [];
      }
    });
  }

  append(entry: Entry): void {
    fs.appendFileSync(this.#log, `\n${JSON.stringify(entry)}`);
  }

  saveCopy(bytes: Buffer, mode: number): Copy {
    const at = fs.statSync(this.#copies, { throwIfNoEntry: false })?.size ?? 0;
    fs.appendFileSync(this.#copies, bytes, { mode: 0o600 });
    return { at, length: bytes.length, mode };
  }

  /** Undefined unless the copy is whole, which after a loss of power it may not be. */
  readCopy({ at, length }: Copy, version: Version): Buffer | undefined {
    const bytes = Buffer.alloc(length);
    const descriptor = fs.openSync(this.#copies, 'a+');
    try {
      fs.readSync(descriptor, bytes, 0, length, at);
    } finally {
      fs.closeSync(descriptor);
    }
    return versionOf(bytes) === version ? bytes : undefined;
  }

  #resultPath(step: string): string {
    return join(this.directory, `${hashOfBytes(step)}.json`);
  }

  saveResult(step: string, value: unknown): void {
    fs.writeFileSync(this.#resultPath(step), JSON.stringify({ value }));
  }

  readResult(step: string): { value: unknown } | undefined {
    return readJsonIfPossible(this.#resultPath(step)) as { value: unknown } | undefined;
  }

  dropCopies(): void {
    fs.rmSync(this.#copies, { force: true });
  }

  /** Without its log, the rest is never read. */
  forget(): void {
    fs.rmSync(this.#log, { force: true });
  }

  remove(): void {
    this.forget();
    fs.rmSync(this.directory, { recursive: true, force: true });
  }
}
