import type { FileResult } from '../../core/outcome';
import { conversionDetailsOf, repairDetailsOf } from '../../report';
import { migrate } from '../../workflows/migrate';
import { defineCommand } from '../command';
import { COMMIT_FLAG, DIFF_FLAG, DRY_RUN_FLAG, FORCE_FLAG, REPORT_FLAGS } from '../flags';
import { Reporting } from '../reporting';
import { attended } from '../terminal';
import { formatAdvice } from './init';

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
  async run([directory], flags) {
    const reporting = new Reporting(flags);
    const { force, commit, 'dry-run': dryRun } = flags;
    const { files, sideEffects, commits, repairs, created, advice } = await attended((controls) =>
      migrate(directory, { force, commit, dryRun, ...controls }),
    );
    if (!flags.diff) process.stdout.write(formatAdvice(advice));
    const details = [
      ...created.map(({ path }) => `${dryRun ? 'Would write' : 'Wrote'} ${path}.`),
      ...repairDetailsOf(repairs),
      ...conversionDetailsOf(sideEffects, commits),
    ];
    const code = reporting.finish(
      { command: 'migrate', dryRun, files },
      { details, nextStep: nextStepOf(files, dryRun), otherChanges: created },
    );
    return repairs.errorsLeft + repairs.projectErrors.length > 0 ? 1 : code;
  },
});
