// The repairs that follow a conversion.
import { resolve } from 'node:path';
import type { Finding } from '../../core/findings';
import type { FileChange, FileResult, RepairSummary } from '../../core/outcome';
import { displayPath, familyOf } from '../../disk/paths';
import type { FixedFile } from '../../fixes';
import { convertedEarlier } from '../../project/converted-earlier';
import { Project } from '../../project/project';
import { findRoot } from '../../project/root';
import type { ConvertResult } from '../convert';
import type { WritingOptions } from '../options';
import { formatterOf } from './format';
import { mergeResults } from './merge-results';
import { overlayOf } from './overlay';
import { fileResultOf, isChanged, summaryOf, writeRepairs } from './repair';
import { repairPrograms, type RepairedPrograms } from './repair-programs';

export interface Migration {
  cwd: string;
  directory: string;
  tsconfig: string;
  /** The run has written that file. */
  isTsconfigNew?: boolean;
  /** The texts of configuration files that a dry run has not written, by absolute path. */
  configs: ReadonlyMap<string, string>;
  /** The TypeScript files that were there before. */
  existing: readonly string[];
  conversion: ConvertResult;
  /** The outputs of an interrupted run that this one goes on with, by absolute path. */
  outputs?: ReadonlySet<string>;
  /** The text that a file had before the migration, by absolute path. */
  originalText?: (path: string) => string | undefined;
}

export interface RepairedMigration {
  files: FileResult[];
  repairs: RepairSummary;
  created: FileChange[];
  /** Every file that the repairs changed or created, by absolute path. */
  changed: string[];
}

const NOT_CHECKED: Finding = {
  id: 'not-checked',
  severity: 'untranslatable',
  line: 1,
  column: 1,
  message: 'No tsconfig takes in this file, so it was neither checked nor repaired.',
  hint: 'Add it to `include` in a tsconfig.json. Then run `flowshift migrate` again.',
};

/** TypeScript passes over a declaration file beside its implementation, which the conversion has reported. */
function isShadowed(path: string, project: Project, own: ReadonlySet<string>): boolean {
  const { typeScript, declarations } = familyOf(path);
  return path === declarations[1] && typeScript.some((each) => own.has(each) || project.has(each));
}

function summaryOfAll(
  { results, failing, refusals }: RepairedPrograms,
  unchecked: readonly string[],
  cwd: string,
): RepairSummary {
  const summaries = results.map((result) => summaryOf(result, cwd));
  const total = (countOf: (summary: RepairSummary) => number): number =>
    summaries.reduce((sum, summary) => sum + countOf(summary), 0);
  const inOthers = failing
    .flatMap(({ findings }) => findings)
    .filter(({ id }) => id === 'remaining-error').length;
  const [first, ...more] = unchecked;
  const others = more.length > 0 ? ` and ${more.length} more` : '';
  const compilers = summaries.flatMap((summary) => summary.compilers ?? []);
  return {
    errorsBefore: total(({ errorsBefore }) => errorsBefore) + inOthers,
    errorsLeft: total(({ errorsLeft }) => errorsLeft) + inOthers,
    repairs: summaries.flatMap(({ repairs }) => repairs),
    suppressions: summaries.flatMap(({ suppressions }) => suppressions).sort(),
    projectErrors: [
      ...new Set([...refusals, ...summaries.flatMap(({ projectErrors }) => projectErrors)]),
      ...(first === undefined
        ? []
        : [`No tsconfig takes in ${first}${others}, so nothing has checked that.`]),
    ],
    compilers: [...new Map(compilers.map((each) => [JSON.stringify(each), each])).values()],
  };
}

/** Changes only what was Flow: this run's outputs, and those of earlier conversions. */
export async function repairMigration(
  migration: Migration,
  { dryRun, onProgress, signal }: WritingOptions,
): Promise<RepairedMigration> {
  const { cwd, directory, tsconfig, configs, existing, conversion } = migration;
  const project = new Project({ roots: [findRoot(directory, cwd)], edited: configs });
  const outputs = new Set([
    ...(migration.outputs ?? []),
    ...conversion.files.flatMap(({ output }) => (output === undefined ? [] : resolve(cwd, output))),
  ]);
  const older = existing.filter(
    (path) => !outputs.has(path) && project.sources.dialectOf(path) === 'typescript',
  );
  const own = new Set([...outputs, ...convertedEarlier(project, directory, older)]);
  const overlay = new Map([
    ...configs,
    ...(dryRun ? overlayOf(conversion.sideEffects, conversion.files, cwd) : []),
  ]);
  const programs = await repairPrograms(
    project,
    { directory, tsconfig, own, isTsconfigNew: migration.isTsconfigNew },
    {
      overlay,
      suppress: true,
      format: formatterOf(project, outputs, { dryRun, originalText: migration.originalText }),
      dryRun,
      onProgress,
      signal,
    },
  );

  const all = [
    ...programs.results.flatMap(({ files }) => files),
    ...(programs.narrowed ? [programs.narrowed] : []),
  ];
  const [result] = programs.results;
  const failures =
    result && !dryRun ? await writeRepairs({ ...result, files: all }, signal) : new Map<FixedFile, unknown>();
  const created = all.filter(({ before }) => before === undefined);
  const fixed = [
    ...all.filter((file) => (!created.includes(file) && file !== programs.narrowed) || failures.has(file)),
    ...programs.failing,
  ];
  const unchecked = programs.unchecked
    .filter((path) => !isShadowed(path, project, own))
    .map((path) => displayPath(path, cwd));
  const isUnchecked = new Set(unchecked);
  const files = mergeResults(
    conversion.files,
    fixed.map((file) => fileResultOf(file, cwd, failures.get(file))),
  );
  return {
    files: files.map((file) =>
      isUnchecked.has(file.output ?? '') ? { ...file, findings: [NOT_CHECKED, ...file.findings] } : file,
    ),
    repairs: summaryOfAll(programs, unchecked, cwd),
    created: created.map(({ path, after }) => ({ path: displayPath(path, cwd), after })),
    changed: all.filter(isChanged).map(({ path }) => path),
  };
}
