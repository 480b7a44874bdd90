// How much of each directory converts without needing a person.
import type { FileOutcome } from '../core/outcome';
import { compareText, type Run } from './run';

/** A file's state is that of its most serious finding; `info` needs no one. */
export const STATES = ['ready', 'approximate', 'untranslatable', 'failed'] as const;
export type State = (typeof STATES)[number];

/** Counts take in subdirectories, and leave out files that were passed over. */
export interface Directory extends Record<State, number> {
  /** Empty for the working directory. */
  path: string;
  files: number;
  lines: number;
  children: Directory[];
}

function stateOf({ status, findings }: FileOutcome): State {
  if (status === 'failed') return 'failed';
  return STATES.findLast((state) => findings.some(({ severity }) => severity === state)) ?? 'ready';
}

function emptyDirectory(path: string): Directory {
  return { path, files: 0, lines: 0, ready: 0, approximate: 0, untranslatable: 0, failed: 0, children: [] };
}

/** A directory that holds only one other directory gives way to it. */
function simplify(directory: Directory): Directory {
  const children = directory.children.map(simplify).sort((a, b) => compareText(a.path, b.path));
  return children[0]?.files === directory.files ? children[0] : { ...directory, children };
}

export function readinessOf(run: Run): Directory {
  // `fix` calls a file skipped when it checked it and changed nothing.
  const wasChecked = ({ status, findings }: FileOutcome): boolean =>
    status !== 'skipped' || findings.length > 0 || run.command === 'fix';
  const root = emptyDirectory('');
  // These convert nothing, so they cannot tell.
  if (['setup', 'sync'].includes(run.command)) return root;
  const byPath = new Map<string, Directory>();
  const childOf = (parent: Directory, name: string): Directory => {
    const path = parent === root ? name : `${parent.path}/${name}`;
    let child = byPath.get(path);
    if (!child) {
      byPath.set(path, (child = emptyDirectory(path)));
      parent.children.push(child);
    }
    return child;
  };
  for (const file of run.files.filter(wasChecked)) {
    const state = stateOf(file);
    const chain = [root];
    for (const name of file.path.split('/').slice(0, -1)) chain.push(childOf(chain.at(-1) ?? root, name));
    for (const directory of chain) {
      directory.files++;
      directory.lines += file.lines ?? 0;
      directory[state]++;
    }
  }
  return simplify(root);
}

/** Rounded down, so that 100 means every file. */
export function percentReady({ ready, files }: Directory): number {
  return files === 0 ? 100 : Math.floor((100 * ready) / files);
}

/** The directory and those in it, each before its children. */
export function flatten(directory: Directory, depth = 0): { directory: Directory; depth: number }[] {
  return [{ directory, depth }, ...directory.children.flatMap((child) => flatten(child, depth + 1))];
}

const OVERVIEW_ROWS = 12;

/** How deep an overview goes: just far enough to have a dozen directories, if there are so many. */
export function overviewDepthOf(root: Directory): number {
  const depths = flatten(root).map(({ depth }) => depth);
  return depths.sort((a, b) => a - b)[OVERVIEW_ROWS - 1] ?? Infinity;
}
