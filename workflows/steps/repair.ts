// Running the repairs from a command, writing their result, and telling what they did.
import { basename, dirname, posix, resolve } from 'node:path';
import type { FileResult } from '../../core/outcome';
import type { FixedFile, FixOptions, FixResult, Progress } from '../../fixes';
import { markerOf } from '../../project/marker';
import { UTF8 } from '../../disk/encoding';
import { Refusal } from '../../disk/errors';
import { failureOf } from '../../conversion/failure';
import { displayPath } from '../../disk/paths';
import { readIfPossible, readTextFile } from '../../disk/read';
import { applyChanges, removeStaleTemporaries, replaceText } from '../../disk/write';
import { counted } from '../../report';
import { interruptible, withProgress } from '../../cli/terminal';

export const loadFixes = (): typeof import('../../fixes') => require('../../fixes') as typeof import('../../fixes');

const LOG_INTERVAL_MILLISECONDS = 10_000;
const SHOWN_CLUSTERS = 5;

/** Throws a Refusal in place of a ConfigError. */
export async function refusingBadConfig<T>(work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof loadFixes().ConfigError ? new Refusal(error.message) : error;
  }
}

/** With a progress bar, or where there is no terminal with a line now and then. Writes nothing. */
export function runFixes(options: FixOptions): Promise<FixResult> {
  let logged = Date.now();
  const readFile = (path: string): string | undefined => readIfPossible(path)?.text;
  const mayChange = (path: string, text: string): boolean =>
    !markerOf(text) && (options.mayChange?.(resolve(path), text) ?? true);
  return withProgress((update) => {
    const onProgress = ({ pass, done, total }: Progress): void => {
      const phase = `Checking and repairing, pass ${pass}`;
      update({ phase, done, total });
      if (process.stderr.isTTY || Date.now() - logged < LOG_INTERVAL_MILLISECONDS) return;
      logged = Date.now();
      process.stderr.write(`${phase}: ${done}/${total} files\n`);
    };
    return refusingBadConfig(() => loadFixes().fixProject({ ...options, readFile, mayChange, onProgress }));
  });
}

export const isChanged = ({ before, after }: FixedFile): boolean => before !== after;

/** Writes the changed files. Gives the error of each that could not be written. */
export function writeFixes({ files }: FixResult): Promise<Map<FixedFile, unknown>> {
  const changed = files.filter(isChanged);
  for (const directory of new Set(changed.map(({ path }) => dirname(path))))
    removeStaleTemporaries(directory);
  return interruptible(async (signal) => {
    const failures = new Map<FixedFile, unknown>();
    for (const file of changed) {
      if (signal.aborted) break;
      const { path, before, after } = file;
      try {
        // With the text that was checked, so that an edit made since is noticed and kept.
        if (before !== undefined) await replaceText({ ...readTextFile(path), text: before }, after);
        else await applyChanges([{ kind: 'create', file: { path, text: after, encoding: UTF8 } }]);
      } catch (error) {
        failures.set(file, error);
      }
    }
    return failures;
  });
}

export function fileResultOf(file: FixedFile, cwd: string, writeError?: unknown): FileResult {
  const { before, after, findings, failure = writeError } = file;
  const path = displayPath(file.path, cwd);
  const common = { path, lines: (before ?? after).replace(/\n$/, '').split('\n').length };
  if (failure) return { ...common, ...failureOf(failure) };
  if (isChanged(file)) return { ...common, output: path, status: 'converted', findings, before, after };
  const reason = findings.some(({ id }) => id === 'remaining-error')
    ? 'No repair applies'
    : 'Nothing to repair';
  return { ...common, status: 'skipped', reason, findings, before, after };
}

/** Such as `a 5, b 2`, the largest first. */
function ranking(names: readonly string[], limit = Infinity): string {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  const ranked = [...counts].sort(([a, first], [b, second]) => second - first || (a < b ? -1 : 1));
  return ranked
    .slice(0, limit)
    .map(([name, count]) => `${name} ${count}`)
    .join(', ');
}

export const remainingIn = ({ files }: FixResult): number =>
  files.flatMap(({ findings }) => findings).filter(({ id }) => id === 'remaining-error').length;

/** The summary's lines: repairs by kind, and the suppressions left and where they cluster. */
export function fixDetailsOf(result: FixResult, cwd: string): string[] {
  const { files, errorsBefore, projectErrors } = result;
  const repairs = files.flatMap((file) => file.repairs);
  const suppressed = files.flatMap(({ path, suppressions }) =>
    Array<string>(suppressions).fill(displayPath(path, cwd)),
  );
  const lines = [
    `Compiler errors: ${errorsBefore} before, ${remainingIn(result) + projectErrors.length} now.`,
    `Repairs: ${repairs.length > 0 ? `${repairs.length} (${ranking(repairs)})` : 'none'}.`,
    `Suppressions left: ${suppressed.length > 0 ? `${suppressed.length}, in ${counted(new Set(suppressed).size, 'file')}` : 'none'}.`,
  ];
  if (suppressed.length > 0) {
    lines.push(`  By folder: ${ranking(suppressed.map(posix.dirname), SHOWN_CLUSTERS)}`);
    lines.push(`  By file: ${ranking(suppressed, SHOWN_CLUSTERS)}`);
  }
  return [
    ...lines,
    ...projectErrors.map((message) => `No change to a TypeScript file can remove this error: ${message}`),
  ];
}

/** The generated declarations are the one file that a run may create. */
export const isDeclarationsPath = (path: string): boolean => basename(path) === loadFixes().DECLARATIONS_NAME;
