// Git is the undo: files are changed in place only if it can bring them back.
import { dirname } from 'node:path';
import { causeOf, Refusal } from '../core/errors';
import { memoize } from '../core/memoize';
import { displayPath, nearestWith } from './paths';

export interface GitOptions {
  input?: string;
  env?: Record<string, string>;
}

/** Past this many, asking about the whole repository is quicker, and the command line stays short. */
const MAX_PATHSPECS = 50;
const MAX_LISTED = 10;

/** Runs git without a shell, and with paths taken literally. Throws with git's own message. */
export function git(top: string, args: readonly string[], { input, env }: GitOptions = {}): string {
  const { spawnSync } = require('node:child_process') as typeof import('node:child_process');
  const { error, status, stdout, stderr } = spawnSync('git', ['--literal-pathspecs', ...args], {
    cwd: top,
    input,
    env: { ...process.env, GIT_OPTIONAL_LOCKS: '0', ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error) throw new Error(`git cannot be run: ${causeOf(error)}`);
  if (status !== 0) throw new Error(`git ${args[0]} failed: ${stderr.trim().split('\n').at(-1)}`);
  return stdout;
}

export const recordsOf = (output: string): string[] => output.split('\0').filter(Boolean);

export const workTreeOf = (directory: string): string | undefined => nearestWith('.git', directory);

/** Throws a Refusal outside a git work tree. */
export function requireWorkTree(directory: string, cwd: string): string {
  const top = workTreeOf(directory);
  if (top !== undefined) return top;
  const name = directory === cwd ? 'The working directory' : displayPath(directory, cwd);
  throw new Refusal(
    `${name} is not in a git work tree, so the changes could not be undone.\n` +
      'Commit the files to git first, preview with --dry-run, or go ahead with --force.',
  );
}

function uncommittedIn(top: string, paths: readonly string[]): string[] {
  const pathspecs = [
    '--',
    ...(paths.length > MAX_PATHSPECS ? [] : paths.map((path) => displayPath(path, top))),
  ];
  // `H` leaves out the files that git was told not to look at.
  const tracked = recordsOf(git(top, ['ls-files', '-z', '-v', ...pathspecs])).filter(
    (each) => each[0] === 'H',
  );
  const clean = new Set(tracked.map((record) => record.slice(2).normalize()));
  const status = [
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    '--untracked-files=no',
    '--ignore-submodules',
  ];
  for (const record of recordsOf(git(top, [...status, ...pathspecs])))
    clean.delete(record.slice(3).normalize());
  return paths.filter((path) => !clean.has(displayPath(path, top).normalize()));
}

/** Throws a Refusal unless git holds each of these files, given by absolute path, as it is now. */
export function requireCommitted(paths: readonly string[], cwd: string): void {
  const topOf = memoize((directory: string) => requireWorkTree(directory, cwd));
  const tops = new Set(paths.map((path) => topOf(dirname(path))));
  let uncommitted: string[];
  try {
    uncommitted = [...tops].flatMap((top) =>
      uncommittedIn(
        top,
        paths.filter((path) => topOf(dirname(path)) === top),
      ),
    );
  } catch (error) {
    throw new Refusal(
      `Cannot tell whether the files are committed: ${causeOf(error)}\nGo ahead with --force.`,
    );
  }
  if (uncommitted.length === 0) return;
  const more = uncommitted.length - MAX_LISTED;
  throw new Refusal(
    [
      'These files have uncommitted changes, which git could not bring back:',
      ...uncommitted.slice(0, MAX_LISTED).map((path) => `  ${displayPath(path, cwd)}`),
      ...(more > 0 ? [`  ... and ${more} more`] : []),
      'Commit or stash them first, or go ahead with --force.',
    ].join('\n'),
  );
}
