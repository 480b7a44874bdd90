// Git is the undo: files are changed in place only if it can bring them back.
import { dirname } from 'node:path';
import { causeOf, Refusal } from '../core/errors';
import { memoize } from '../core/memoize';
import { observerOf } from './observer';
import { displayPath, nearestWith } from './paths';

export interface GitOptions {
  input?: string;
  env?: Record<string, string>;
  /** Out of reach of the signals that stop this process, so that git finishes and leaves no lock behind. */
  detached?: boolean;
}

/** Past this many, asking about the whole repository is quicker, and the command line stays short. */
const MAX_PATHSPECS = 50;
const MAX_LISTED = 10;

/** Git failed, or could not be run. The message holds git's own. */
export class GitError extends Error {
  override readonly name = 'GitError';

  constructor(
    message: string,
    /** What stopped it. Ctrl-C reaches git as well as this process. */
    readonly signal?: NodeJS.Signals,
  ) {
    super(message);
  }
}

/** A file system monitor is a program that the repository's configuration names. */
const COMMON_ARGUMENTS = ['--literal-pathspecs', '-c', 'core.fsmonitor=false'];

/** Git gives the cause first and advice after it, except where it explains who it needs to know. */
function causeIn(stderr: string): string {
  const lines = stderr.trim().split('\n');
  const errors = lines.filter((line) => /^(fatal|error): /.test(line));
  return (errors.length > 0 ? errors : lines.slice(-1)).join('; ').replace(/\b(fatal|error): /g, '');
}

/** Runs git without a shell, and with paths taken literally. Throws a GitError. */
export function git(top: string, args: readonly string[], { input, env, detached }: GitOptions = {}): string {
  const { spawnSync } = require('node:child_process') as typeof import('node:child_process');
  const options = {
    cwd: top,
    input,
    env: { ...process.env, GIT_OPTIONAL_LOCKS: '0', ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
    windowsHide: true,
    detached,
  } as const;
  const { error, status, signal, stdout, stderr } = spawnSync('git', [...COMMON_ARGUMENTS, ...args], options);
  if (signal) throw new GitError(`git ${args[0]} was stopped by ${signal}`, signal);
  // A git that fails before it has read its input also breaks the pipe.
  if (status) throw new GitError(`git ${args[0]} failed: ${causeIn(stderr)}`);
  if (error) throw new GitError(`git cannot be run: ${causeOf(error)}`);
  return stdout;
}

/** For questions that have a default answer: an unset option, no git, or a `.git` that is no repository. */
export function gitIfPossible(top: string, args: readonly string[]): string | undefined {
  try {
    return git(top, args);
  } catch (error) {
    if (error instanceof GitError && !error.signal) return undefined;
    throw error;
  }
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

/**
 * Of these files, given by absolute path, those that git does not hold as they are now. The edits that the migration
 * under way has made do not count. Throws a Refusal if git cannot tell.
 */
export function uncommittedOf(paths: readonly string[], cwd: string): string[] {
  const topOf = memoize((directory: string) => requireWorkTree(directory, cwd));
  const tops = new Set(paths.map((path) => topOf(dirname(path))));
  const isIn = (top: string) => (path: string) => topOf(dirname(path)) === top;
  try {
    return [...tops]
      .flatMap((top) => uncommittedIn(top, paths.filter(isIn(top))))
      .filter((path) => observerOf(path)?.isOwnEdit(path) !== true);
  } catch (cause) {
    const message = `Cannot tell whether the files are committed: ${causeOf(cause)}\nGo ahead with --force.`;
    throw new Refusal(message, { cause });
  }
}

/** Throws a Refusal that lists them, if there are any. */
export function requireCommitted(paths: readonly string[], cwd: string): void {
  const uncommitted = uncommittedOf(paths, cwd);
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
