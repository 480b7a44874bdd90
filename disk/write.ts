// Changes to files. At every moment a file is either as it was or whole, and each change can be made twice.
import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { encode, type Encoding } from './encoding';
import { causeOf, codeOf } from '../core/errors';
import { FileError } from './errors';
import { observerOf } from './observer';
import type { TextFile } from './read';

export type Change =
  | { kind: 'create'; file: TextFile }
  /** `file` is as it was read. */
  | { kind: 'replace'; file: TextFile; text: string; encoding?: Encoding }
  | { kind: 'remove'; file: TextFile };

const TEMPORARY_NAME = /^\.flowshift-(\d+)-\d+-\d+\.tmp$/;
let temporaries = 0;

function temporaryBeside(path: string): string {
  return join(dirname(path), `.flowshift-${process.pid}-${Date.now()}-${temporaries++}.tmp`);
}

/** Whether another process has this number. */
export function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** Removes what a killed run left in a folder. To be called before this process writes there. */
export function removeStaleTemporaries(directory: string): void {
  try {
    for (const name of fs.readdirSync(directory)) {
      const pid = TEMPORARY_NAME.exec(name)?.[1];
      if (pid !== undefined && !isRunning(Number(pid))) fs.unlinkSync(join(directory, name));
    }
  } catch {
    // A folder that is missing has none, and one that is closed to us fails the write that follows.
  }
}

export function writeFailed(path: string, error: unknown): FileError {
  if (error instanceof FileError) return error;
  const hint = 'Nothing was lost. Remove the cause and run the same command again.';
  return new FileError('write-failed', `Cannot write ${basename(path)}: ${causeOf(error)}`, hint);
}

export function nameTaken(path: string): FileError {
  const hint = 'Rename or remove one of the two files, and run the command again.';
  return new FileError('name-taken', `${basename(path)} already exists`, hint);
}

/** Whether the file on disk is a regular file with exactly this text. */
export function isOnDisk({ path, text, encoding }: TextFile): boolean {
  try {
    return fs.lstatSync(path).isFile() && fs.readFileSync(path).equals(encode(text, encoding));
  } catch {
    return false;
  }
}

export function checkUnchanged(file: TextFile): void {
  if (isOnDisk(file)) return;
  const hint = 'The newer text was kept. Run the command again.';
  throw new FileError('changed-meanwhile', `${basename(file.path)} was changed during the run`, hint);
}

/** Writes the file under a temporary name, waits until it is on the disk, and lets `publish` give it its own. */
async function stage(file: TextFile, publish: (temporary: string) => void): Promise<void> {
  const bytes = encode(file.text, file.encoding);
  const temporary = temporaryBeside(file.path);
  const descriptor = fs.openSync(temporary, 'wx', file.mode);
  try {
    try {
      fs.writeFileSync(descriptor, bytes);
      if (file.mode !== undefined) fs.fchmodSync(descriptor, file.mode);
      await promisify(fs.fsync)(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    publish(temporary);
  } finally {
    if (exists(temporary)) fs.unlinkSync(temporary);
  }
}

export function exists(path: string): boolean {
  try {
    return fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    if (codeOf(error) === 'ENOTDIR') return false;
    throw error;
  }
}

/** Unlike a rename, a link cannot overwrite. */
function publishNew(temporary: string, path: string): void {
  try {
    fs.linkSync(temporary, path);
  } catch {
    if (exists(path)) throw nameTaken(path);
    // Some file systems have no hard links.
    fs.renameSync(temporary, path);
  }
}

async function create(file: TextFile): Promise<void> {
  if (exists(file.path)) {
    if (!isOnDisk(file)) throw nameTaken(file.path);
    return;
  }
  fs.mkdirSync(dirname(file.path), { recursive: true });
  await stage(file, (temporary) => publishNew(temporary, file.path));
}

const replacementOf = ({ file, text, encoding = file.encoding }: Change & { kind: 'replace' }): TextFile => ({
  ...file,
  text,
  encoding,
});

async function apply(change: Change): Promise<void> {
  const { file } = change;
  if (change.kind === 'create') return create(file);
  if (change.kind === 'remove') {
    checkUnchanged(file);
    return fs.unlinkSync(file.path);
  }
  return stage(replacementOf(change), (temporary) => {
    checkUnchanged(file);
    fs.renameSync(temporary, file.path);
  });
}

function inverseOf(change: Change): Change {
  const { file } = change;
  if (change.kind === 'replace')
    return { kind: 'replace', file: replacementOf(change), text: file.text, encoding: file.encoding };
  return { kind: change.kind === 'create' ? 'remove' : 'create', file };
}

/** Makes the changes in order. If one fails, those before it are taken back and a FileError is thrown. */
export async function applyChanges(changes: readonly Change[]): Promise<void> {
  const made: Change[] = [];
  for (const change of changes) {
    try {
      if (made.length === 0) observerOf(change.file.path)?.willChange(changes);
      await apply(change);
      made.unshift(change);
    } catch (error) {
      try {
        for (const each of made) await apply(inverseOf(each));
      } catch {
        // Stopping here leaves a copy too many, and never one too few.
      }
      throw writeFailed(change.file.path, error);
    }
  }
}

/** Gives a file a new text in its old encoding and mode, unless it changed since it was read. Throws a FileError. */
export function replaceText(file: TextFile, text: string): Promise<void> {
  return applyChanges([{ kind: 'replace', file, text }]);
}
