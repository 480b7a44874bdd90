import { fixPaths, type FixPathsResult } from '../../workflows/fix';
import { defineCommand } from '../command';
import { DIFF_FLAG, DRY_RUN_FLAG, FORCE_FLAG, REPORT_FLAGS } from '../flags';
import { Reporting } from '../reporting';
import { attended } from '../terminal';
import { tuneV8ForConversion } from '../tune-v8';

function nextStepOf(
  { files, repairs }: FixPathsResult,
  dryRun: boolean,
  suppress: boolean,
): string | undefined {
  const hasChanges = files.some(({ status }) => status === 'converted');
  if (dryRun && hasChanges) return 'Run the same command without --dry-run.';
  if (repairs.errorsLeft > 0 && !suppress)
    return 'Put the remaining errors right, or mark them with `flowshift fix --suppress`.';
  return hasChanges ? 'Review the changes and commit them.' : undefined;
}

export default defineCommand({
  flags: {
    project: {
      alias: 'p',
      type: 'string',
      requiresArg: true,
      describe:
        'The tsconfig file; by default, the nearest tsconfig.json, or the tsconfig.flowshift.json beside it',
    },
    suppress: { type: 'boolean', default: false, describe: 'Put @ts-expect-error on the errors that remain' },
    ...DRY_RUN_FLAG,
    ...DIFF_FLAG,
    ...FORCE_FLAG,
    ...REPORT_FLAGS,
  },
  examples: [
    ['fix', 'Repair what can be, and report the rest'],
    ['fix src/util --suppress', 'Make one folder free of errors'],
    ['fix -p tsconfig.app.json --dry-run --diff', 'See the repairs first'],
  ],
  async run(paths, flags) {
    tuneV8ForConversion();
    const reporting = new Reporting(flags);
    const { project, suppress, force, 'dry-run': dryRun } = flags;
    const result = await attended((controls) =>
      fixPaths(paths, { project, suppress, force, dryRun, ...controls }),
    );
    return reporting.finish(
      { command: 'fix', dryRun, ...result },
      { nextStep: nextStepOf(result, dryRun, suppress) },
    );
  },
});
