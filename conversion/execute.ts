import { dirname } from 'node:path';
import { writeConcurrently } from '../disk/concurrently';
import { FileError } from '../disk/errors';
import type { Task } from './plan';
import { applyChanges, removeStaleTemporaries } from '../disk/write';

export interface Plan {
  /** Edits that are right both before and after the renames. */
  preparations: Task[];
  conversions: Task[];
  /** Right only once every conversion is done. */
  cleanups: Task[];
}

export interface Execution {
  done: Set<Task>;
  failures: Map<string, FileError>;
}

export const tasksOf = (plan: Plan): Task[] => [...plan.preparations, ...plan.conversions, ...plan.cleanups];

/** Once the signal is aborted, the tasks under way are finished and no more are begun. */
export async function execute(
  plan: Plan,
  onProgress: (done: number) => void,
  signal?: AbortSignal,
): Promise<Execution> {
  const { done, failures }: Execution = { done: new Set(), failures: new Map() };
  const directories = new Set(
    tasksOf(plan).flatMap(({ changes }) => changes.map(({ file }) => dirname(file.path))),
  );
  directories.forEach(removeStaleTemporaries);

  const run = async (task: Task): Promise<void> => {
    try {
      await applyChanges(task.changes);
      done.add(task);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      failures.set(task.path, error);
      const blocked = new FileError(
        error.id,
        `A file that depends on its name cannot be updated. ${error.message}`,
        error.hint,
      );
      for (const path of task.blocks ?? []) failures.set(path, blocked);
    }
    onProgress(done.size + failures.size);
  };
  const runAll = (tasks: readonly Task[]): Promise<void> => writeConcurrently(tasks, run, signal);

  await runAll(plan.preparations);
  const isOpen = ({ path }: Task): boolean => !failures.has(path);
  await runAll(plan.conversions.filter((task) => task.isFirst && isOpen(task)));
  await runAll(plan.conversions.filter((task) => !task.isFirst && isOpen(task)));
  if (failures.size === 0) await runAll(plan.cleanups);
  return { done, failures };
}
