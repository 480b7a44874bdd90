import { closeSync, fstatSync, openSync, readdirSync, readFileSync, type Dirent } from 'node:fs';
import { causeOf, ConversionError } from '../core/errors';
import { MAX_FILE_LENGTH } from '../core/limits';
import { decode, type Encoding } from './encoding';
import { FileError } from './errors';

/** A file's text, with what is needed to write it back the same way. */
export interface TextFile {
  /** Absolute. */
  path: string;
  text: string;
  encoding: Encoding;
  /** The permission bits. Undefined for a new file, which gets the default ones. */
  mode?: number;
}

/** No encoding fits more bytes than these into the limit on characters, so a larger file is not even read. */
const MAX_BYTES = 3 * MAX_FILE_LENGTH;

function readOpenFile(path: string, descriptor: number): TextFile {
  const { size, mode } = fstatSync(descriptor);
  if (size > MAX_BYTES) {
    const message = `The file has ${size} bytes; the limit is ${MAX_FILE_LENGTH} characters`;
    throw new ConversionError('limit-exceeded', message);
  }
  return { path, ...decode(readFileSync(descriptor)), mode: mode & 0o7777 };
}

/** Throws a FileError, or a ConversionError for a file past the size limit. */
export function readTextFile(path: string): TextFile {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    return readOpenFile(path, descriptor);
  } catch (error) {
    if (error instanceof ConversionError) throw error;
    const hint = 'Make the file readable, or leave it out with `--ignore`.';
    throw new FileError('read-failed', `Cannot read the file: ${causeOf(error)}`, hint);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** For files that are only consulted. */
export function readIfPossible(path: string): TextFile | undefined {
  try {
    return readTextFile(path);
  } catch {
    return undefined;
  }
}

/** Undefined if the file is missing or is not JSON. It may be of any size. */
export function readJsonIfPossible(path: string): unknown {
  try {
    return JSON.parse(decode(readFileSync(path)).text);
  } catch {
    return undefined;
  }
}

export function countLines(text: string): number {
  const lineEnd = text.includes('\n') ? '\n' : '\r';
  let count = text === '' || text.endsWith(lineEnd) ? 0 : 1;
  for (let at = text.indexOf(lineEnd); at >= 0; at = text.indexOf(lineEnd, at + 1)) count++;
  return count;
}

/** The entries of folders, each read once. A folder that cannot be read has none. */
export class Listings {
  readonly #entries = new Map<string, ReadonlyMap<string, Dirent>>();
  /** Why folders could not be read. */
  readonly problems = new Map<string, string>();

  of(directory: string): ReadonlyMap<string, Dirent> {
    let entries = this.#entries.get(directory);
    if (!entries) this.#entries.set(directory, (entries = this.#read(directory)));
    return entries;
  }

  #read(directory: string): Map<string, Dirent> {
    try {
      const entries = readdirSync(directory, { withFileTypes: true });
      return new Map(entries.sort((a, b) => (a.name < b.name ? -1 : 1)).map((entry) => [entry.name, entry]));
    } catch (error) {
      this.problems.set(directory, causeOf(error));
      return new Map();
    }
  }
}
