// A run that breaks off after files have changed still tells what became of them.
import type { FileResult } from './outcome';

/** Gives `error` the results so far as its `files`. It stays the same error, such as the reason of a signal. */
export function unfinished(error: unknown, files: readonly FileResult[]): unknown {
  if (typeof error === 'object' && error !== null)
    Reflect.defineProperty(error, 'files', { value: files, configurable: true });
  return error;
}

/** The results of the run that this error ended, if it had changed files. */
export function filesOf(error: unknown): FileResult[] | undefined {
  const files = (error as { files?: unknown } | null | undefined)?.files;
  return Array.isArray(files) ? (files as FileResult[]) : undefined;
}

/** For the work that follows a change of files. */
export function afterChanges<T>(files: readonly FileResult[], work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw unfinished(error, files);
  }
}
