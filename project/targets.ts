// What the paths on a command line stand for.
import { existsSync, lstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { causeOf, codeOf, Refusal } from '../core/errors';
import { displayPath, familyOf, isInNodeModules, isJavaScriptPath, isWithin } from '../disk/paths';

export type Target = {
  /** As it was given. */
  name: string;
  /** The real path of the folder itself, of a file's folder, or of the fixed part of a glob. */
  directory: string;
} & (
  | { kind: 'folder'; matches?: (path: string) => boolean }
  | { kind: 'file'; path: string }
  | { kind: 'skipped'; path: string; reason: string }
);

export const LINK_REASON = 'Symbolic links are not followed';

function globMatcher(globs: string | string[], directory: string): (path: string) => boolean {
  const picomatch = require('picomatch') as typeof import('picomatch');
  const matches = picomatch(globs, { dot: true });
  return (path) => matches(displayPath(path, directory));
}

/** For `--ignore`: a glob names files or folders from the working directory, and one without a slash at any depth. */
export function ignoreMatcher(
  globs: readonly string[],
  cwd: string,
  bases: readonly string[] = [],
): (path: string) => boolean {
  const patterns = globs.filter(Boolean).flatMap((glob) => {
    const trimmed = glob.replace(/\/+$/, '');
    const pattern = trimmed.includes('/') ? displayPath(resolve(cwd, trimmed), cwd) : `**/${trimmed}`;
    return [pattern, `${pattern}/**`];
  });
  if (patterns.length === 0) return () => false;
  // `**` does not match `..`, so a folder elsewhere is also matched from its own top.
  const matchers = [cwd, ...bases.filter((base) => !isWithin(cwd, base))].map((base) =>
    globMatcher(patterns, base),
  );
  return (path) => matchers.some((matches) => matches(path));
}

function existingTarget(name: string, path: string, cwd: string): Target {
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
  const directory = realpathSync(isFolder ? path : dirname(path));
  const skipped = (reason: string): Target => ({ kind: 'skipped', name, directory: cwd, path, reason });
  const leavesTree = isWithin(cwd, path) && !isWithin(cwd, directory);
  if (leavesTree || (!isFolder && lstatSync(path).isSymbolicLink())) return skipped(LINK_REASON);
  if (isInNodeModules(displayPath(directory, cwd))) return skipped('It is in node_modules');
  if (isFolder) return { kind: 'folder', name, directory };
  if (!lstatSync(path).isFile()) return skipped('It is not a regular file');
  return { kind: 'file', name, directory, path: join(directory, basename(path)) };
}

function globTarget(name: string, cwd: string): Target | undefined {
  const { base, glob, isGlob } = (require('picomatch') as typeof import('picomatch')).scan(name);
  const folder = [base, base.replace(/\\(.)/g, '$1')].map((each) => resolve(cwd, each)).find(existsSync);
  if (!isGlob || folder === undefined) return undefined;
  const target = existingTarget(name, folder, cwd);
  return target.kind === 'folder'
    ? { ...target, matches: globMatcher([glob, `${glob}/**`], target.directory) }
    : target;
}

function hasEntry(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch (error) {
    // A glob is no path, and may be too long for one.
    if (['ENOENT', 'ENOTDIR', 'ENAMETOOLONG'].includes(codeOf(error) ?? '')) return false;
    throw new Refusal(`${path}: ${causeOf(error)}.`);
  }
}

/** A file, a folder or a glob. Throws a Refusal if there is no such thing. */
export function targetOf(name: string, cwd: string): Target {
  const path = resolve(cwd, name);
  if (name !== '' && hasEntry(path)) return existingTarget(name, path, cwd);
  const { typeScript, declarations } = familyOf(path);
  // The same command, run again, names files that it has renamed.
  if (isJavaScriptPath(path) && [...typeScript, declarations[1]].some(existsSync)) {
    const directory = realpathSync(dirname(path));
    return { kind: 'skipped', name, directory, path, reason: 'It is already converted' };
  }
  const target = name === '' ? undefined : globTarget(name, cwd);
  if (!target) throw new Refusal(`${name || '""'}: no such file or folder.`);
  return target;
}

/** Whether a target names a file, under its present name or the one that it had before its conversion. */
export function covers(target: Target, path: string): boolean {
  const { javaScript, declarations } = familyOf(path);
  const names = isJavaScriptPath(path) ? [path] : [path, ...javaScript, declarations[0]];
  if (target.kind !== 'folder') return names.includes(target.path);
  return isWithin(target.directory, path) && names.some((name) => target.matches?.(name) ?? true);
}
