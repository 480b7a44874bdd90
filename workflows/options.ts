import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { Refusal } from '../core/errors';
import type { Progress } from '../core/progress';

/** What every workflow takes. */
export interface WorkflowOptions {
  /** What paths are relative to, in the arguments and in the result. By default, the working directory. */
  cwd?: string;
  onProgress?: (progress: Progress) => void;
  /** Stops the work at the next point where every file is whole, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** What the workflows that change files take. */
export interface WritingOptions extends WorkflowOptions {
  /** Write nothing. */
  dryRun?: boolean;
  /** Write in place even where git could not undo it. */
  force?: boolean;
}

export const cwdOf = ({ cwd = process.cwd() }: WorkflowOptions): string => realpathSync(cwd);

/** The real path of the one folder that a workflow is given. Throws a Refusal. */
export function directoryOf(name: string, cwd: string): string {
  const path = resolve(cwd, name);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) throw new Refusal(`${name}: ${stats ? 'not a folder' : 'no such folder'}.`);
  return realpathSync(path);
}
