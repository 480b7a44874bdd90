import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { FileResult } from '../../core/outcome';
import { Committer } from '../../conversion/commit';
import { listSourceFiles } from '../../project/discover';
import { planInit, writeTsconfig, type InitPlan } from '../../toolchain/init';
import { displayPath, isTypeScriptPath, isWithin, nearestWith } from '../../disk/paths';
import { findRoot } from '../../project/root';
import { Project } from '../../project/project';
import { defineCommand } from '../command';
import { detailsOf, runConversion } from '../../report/conversion-details';
import {
  fileResultOf,
  fixDetailsOf,
  isChanged,
  isDeclarationsPath,
  loadFixes,
  refusingBadConfig,
  remainingIn,
  runFixes,
  writeFixes,
} from '../../workflows/steps/repair';
import { COMMIT_FLAG, DIFF_FLAG, DRY_RUN_FLAG, FORCE_FLAG, REPORT_FLAGS } from '../flags';
import { directoryOf, formatAdvice } from './init';
import { formatterOf, mergeResults, overlayOf, requireUndoable } from '../../workflows/steps/merge-results';
import { Reporting } from '../reporting';

const COMMIT_MESSAGE = 'Make the strict TypeScript build pass';

/** A folder within a project that has its tsconfig.json gets none of its own. */
function planFor(directory: string, cwd: string): InitPlan {
  const configured = nearestWith('tsconfig.json', directory);
  return planInit(
    configured !== undefined && isWithin(findRoot(directory, cwd), configured) ? configured : directory,
  );
}

function nextStepOf(files: readonly FileResult[], dryRun: boolean): string | undefined {
  if (files.some(({ status }) => status === 'failed'))
    return 'Deal with the files that failed, then run the same command again.';
  if (!files.some(({ status }) => status === 'converted')) return undefined;
  if (dryRun) return 'Run the same command without --dry-run.';
  return 'Make the changes listed at the top (`flowshift init` lists them again), then run `tsc` and your tests.';
}

export default defineCommand({
  flags: { ...DRY_RUN_FLAG, ...DIFF_FLAG, ...COMMIT_FLAG, ...FORCE_FLAG, ...REPORT_FLAGS },
  examples: [
    ['migrate --commit', 'Migrate the project, and commit each step'],
    ['migrate --dry-run --report plan.html', 'See what would happen'],
  ],
  async run(paths, flags) {
    const reporting = new Reporting(flags);
    const { force, commit, 'dry-run': dryRun } = flags;
    const [cwd, directory] = [realpathSync('.'), directoryOf(paths)];
    const plan = planFor(directory, cwd);
    const existing = listSourceFiles(Project.around(directory), directory).filter(isTypeScriptPath);
    if (plan.text === undefined) await refusingBadConfig(() => loadFixes().checkConfig(plan.path));
    if (!dryRun && !force) requireUndoable(existing, directory, cwd);
    const committer = commit && !dryRun ? new Committer([directory]) : undefined;

    const conversion = await runConversion([directory], { dryRun, force, commit, keepSource: true });
    const outputs = new Set(
      conversion.files.flatMap(({ output }) => (output === undefined ? [] : resolve(cwd, output))),
    );
    const overlay = overlayOf(conversion, cwd);
    const isNew = plan.text !== undefined && outputs.size + existing.length > 0;
    if (plan.text !== undefined) overlay.set(plan.path, plan.text);
    if (isNew && !dryRun) await writeTsconfig(plan);

    const own = new Set([...existing, ...outputs]);
    const result = await runFixes({
      tsconfig: plan.path,
      overlay,
      suppress: true,
      mayChange: (path) => own.has(path) || (isDeclarationsPath(path) && isWithin(directory, path)),
      format: formatterOf(outputs),
    });
    const failures = dryRun ? undefined : await writeFixes(result);
    const created = result.files.filter(({ before }) => before === undefined);
    const fixed = result.files.filter((file) => !created.includes(file) || failures?.has(file));
    const files = mergeResults(
      conversion.files,
      fixed.map((file) => fileResultOf(file, cwd, failures?.get(file))),
    );
    const newFiles = [...(isNew ? [{ path: plan.path, after: plan.text }] : []), ...created].map(
      ({ path, after }) => ({
        path: displayPath(path, cwd),
        after,
      }),
    );

    const changed = result.files.filter(isChanged).map(({ path }) => path);
    const committed =
      committer?.commitFiles([...(isNew ? [plan.path] : []), ...changed], COMMIT_MESSAGE) ?? [];

    if (outputs.size > 0 && !flags.diff) process.stdout.write(formatAdvice(plan.advice));
    const details = [
      ...newFiles.map(({ path }) => `${dryRun ? 'Would write' : 'Wrote'} ${path}.`),
      ...fixDetailsOf(result, cwd),
      ...detailsOf({ ...conversion, commits: [...conversion.commits, ...committed] }),
    ];
    const code = reporting.finish(
      { command: 'migrate', dryRun, files },
      { details, nextStep: nextStepOf(files, dryRun), otherChanges: newFiles },
    );
    return remainingIn(result) + result.projectErrors.length > 0 ? 1 : code;
  },
});
