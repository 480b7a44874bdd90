// Runs the repairs on one program, and writes their result.
import { basename, dirname, resolve, sep } from 'node:path';
import { failureOf } from '../../conversion/failure';
import { Refusal } from '../../core/errors';
import type { Finding } from '../../core/findings';
import type { FileResult, RepairSummary } from '../../core/outcome';
import { writeConcurrently } from '../../disk/concurrently';
import { UTF8 } from '../../disk/encoding';
import { displayPath } from '../../disk/paths';
import { readIfPossible, readTextFile } from '../../disk/read';
import { applyChanges, removeStaleTemporaries, replaceText } from '../../disk/write';
import type { FixedFile, FixOptions, FixResult } from '../../fixes';
import { markerOf } from '../../project/marker';
import { compilerAt } from './project-compiler';

export const loadFixes = (): typeof import('../../fixes') =>
  require('../../fixes') as typeof import('../../fixes');

/** Throws a Refusal in place of a ConfigError. */
export async function refusingBadConfig<T>(work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof loadFixes().ConfigError ? new Refusal(error.message) : error;
  }
}

export interface RepairOptions extends FixOptions {
  /** Execute nothing of the project's, not even its compiler. */
  dryRun?: boolean | undefined;
}

/** Writes nothing. */
export function runRepairs(options: RepairOptions): Promise<FixResult> {
  const readFile = (path: string): string | undefined => readIfPossible(path)?.text;
  const mayChange = (path: string, text: string): boolean =>
    !markerOf(text) && (options.mayChange?.(resolve(path), text) ?? true);
  const { version, installedAt } = compilerAt(dirname(options.tsconfig));
  const compiler = { version, installedAt: options.dryRun ? undefined : installedAt };
  return refusingBadConfig(() => loadFixes().fixProject({ ...options, ...compiler, readFile, mayChange }));
}

export const isChanged = ({ before, after }: FixedFile): boolean => before !== after;

/** Writes the changed files. Gives the error of each that could not be written. */
export async function writeRepairs(
  { files }: FixResult,
  signal?: AbortSignal,
  onWritten?: (file: FixedFile) => void,
): Promise<Map<FixedFile, unknown>> {
  const changed = files.filter(isChanged);
  for (const directory of new Set(changed.map(({ path }) => dirname(path))))
    removeStaleTemporaries(directory);
  const failures = new Map<FixedFile, unknown>();
  const write = async (file: FixedFile): Promise<void> => {
    const { path, before, after } = file;
    try {
      // With the text that was checked, so that an edit made since is noticed and kept.
      if (before !== undefined) await replaceText({ ...readTextFile(path), text: before }, after);
      else await applyChanges([{ kind: 'create', file: { path, text: after, encoding: UTF8 } }]);
      onWritten?.(file);
    } catch (error) {
      failures.set(file, error);
    }
  };
  await writeConcurrently(changed, write, signal);
  signal?.throwIfAborted();
  return failures;
}

function withDisplayPaths(finding: Finding, cwd: string): Finding {
  const { cause } = finding;
  if (!cause?.declaration) return finding;
  const declaration = { ...cause.declaration, path: displayPath(cause.declaration.path, cwd) };
  return { ...finding, cause: { ...cause, declaration } };
}

export function fileResultOf(file: FixedFile, cwd: string, writeError?: unknown): FileResult {
  const { before, after, failure = writeError } = file;
  const findings = file.findings.map((finding) => withDisplayPaths(finding, cwd));
  const path = displayPath(file.path, cwd);
  const common = { path, lines: (before ?? after).replace(/\n$/, '').split('\n').length };
  if (failure) return { ...common, ...failureOf(failure) };
  if (isChanged(file)) return { ...common, output: path, status: 'converted', findings, before, after };
  const reason = findings.some(({ id }) => id === 'remaining-error')
    ? 'No repair applies'
    : 'Nothing to repair';
  return { ...common, status: 'skipped', reason, findings, before, after };
}

export function summaryOf(result: FixResult, cwd: string): RepairSummary {
  const { files, errorsBefore, projectErrors, compiler } = result;
  return {
    errorsBefore,
    errorsLeft: files.flatMap(({ findings }) => findings).filter(({ id }) => id === 'remaining-error').length,
    repairs: files.flatMap((file) => file.repairs),
    suppressions: files.flatMap(({ path, suppressions }) =>
      Array<string>(suppressions).fill(displayPath(path, cwd)),
    ),
    projectErrors: projectErrors.map((line) => line.replace(`${cwd.replaceAll(sep, '/')}/`, '')),
    compilers: [compiler],
  };
}

/** The generated declarations are the one file that a run may create. */
export const isDeclarationsPath = (path: string): boolean => basename(path) === loadFixes().DECLARATIONS_NAME;
