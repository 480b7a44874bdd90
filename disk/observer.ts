// Lets one run learn of every write and commit below a folder, whichever of its steps makes them.
import { isWithin } from './paths';
import type { Change } from './write';

export interface Observer {
  /** Called before changes that are made together or not at all. */
  willChange(changes: readonly Change[]): void;
  /** Called before HEAD is moved to the last of these. */
  willCommit(commits: readonly string[]): void;
  /** Whether a file is as the run left it, so that its uncommitted changes are no one else's. */
  isOwnEdit(path: string): boolean;
}

const observed = new Set<{ root: string; observer: Observer }>();

export function observerOf(path: string): Observer | undefined {
  return [...observed].findLast(({ root }) => isWithin(root, path))?.observer;
}

export async function observing<T>(root: string, observer: Observer, work: () => T | Promise<T>): Promise<T> {
  const entry = { root, observer };
  observed.add(entry);
  try {
    return await work();
  } finally {
    observed.delete(entry);
  }
}
