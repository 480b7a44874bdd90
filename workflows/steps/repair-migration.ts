// The repairs that follow a conversion.
import { resolve } from 'node:path';
import type { FileChange, FileResult, RepairSummary } from '../../core/outcome';
import { displayPath, isWithin } from '../../disk/paths';
import type { ConvertResult } from '../convert';
import type { WritingOptions } from '../options';
import { formatterOf } from './format';
import { mergeResults } from './merge-results';
import { fileResultOf, isChanged, isDeclarationsPath, runRepairs, summaryOf, writeRepairs } from './repair';

export interface Migration {
  cwd: string;
  directory: string;
  tsconfig: string;
  /** The texts of configuration files that a dry run has not written, by absolute path. */
  configs: ReadonlyMap<string, string>;
  /** The TypeScript files that were there before. */
  existing: readonly string[];
  conversion: ConvertResult;
}

export interface RepairedMigration {
  files: FileResult[];
  repairs: RepairSummary;
  created: FileChange[];
  /** Every file that the repairs changed or created, by absolute path. */
  changed: string[];
}

/** The files as a conversion leaves them, whether or not it wrote them. */
function overlayOf({ files, sideEffects }: ConvertResult, cwd: string): Map<string, string | undefined> {
  const overlay = new Map(sideEffects.map(({ path, after }) => [resolve(cwd, path), after]));
  for (const { path, output, after } of files) {
    if (output !== undefined) overlay.set(resolve(cwd, path), undefined).set(resolve(cwd, output), after);
  }
  return overlay;
}

export async function repairMigration(
  { cwd, directory, tsconfig, configs, existing, conversion }: Migration,
  { dryRun, onProgress, signal }: WritingOptions,
): Promise<RepairedMigration> {
  const outputs = new Set(
    conversion.files.flatMap(({ output }) => (output === undefined ? [] : resolve(cwd, output))),
  );
  const own = new Set([...existing, ...outputs]);
  const result = await runRepairs({
    tsconfig,
    overlay: new Map([...overlayOf(conversion, cwd), ...configs]),
    suppress: true,
    mayChange: (path) => own.has(path) || (isDeclarationsPath(path) && isWithin(directory, path)),
    format: formatterOf(outputs),
    onProgress,
    signal,
  });
  const failures = dryRun ? undefined : await writeRepairs(result, signal);
  const created = result.files.filter(({ before }) => before === undefined);
  const fixed = result.files.filter((file) => !created.includes(file) || failures?.has(file));
  return {
    files: mergeResults(
      conversion.files,
      fixed.map((file) => fileResultOf(file, cwd, failures?.get(file))),
    ),
    repairs: summaryOf(result, cwd),
    created: created.map(({ path, after }) => ({ path: displayPath(path, cwd), after })),
    changed: result.files.filter(isChanged).map(({ path }) => path),
  };
}
