import { conversionDetailsOf } from '../../report';
import { setup, type SetupResult } from '../../workflows/setup';
import { defineCommand } from '../command';
import { DIFF_FLAG, DRY_RUN_FLAG, FORCE_FLAG, INSTALL_FLAG, REPORT_FLAGS } from '../flags';
import { Reporting } from '../reporting';
import { setupDetailsOf } from '../setup-details';
import { attended } from '../terminal';

function nextStepOf({ setup: { changes, installLine } }: SetupResult, dryRun: boolean): string {
  if (dryRun && changes.length > 0) return 'Run the same command without --dry-run.';
  const convert = '`flowshift status` shows which folder to convert first.';
  return installLine ? `Run the install line above, and \`flowshift setup\` again. Then ${convert}` : convert;
}

export default defineCommand({
  flags: {
    ...INSTALL_FLAG,
    ...DRY_RUN_FLAG,
    ...DIFF_FLAG,
    commit: { type: 'boolean', default: false, describe: 'Commit the changes' },
    ...FORCE_FLAG,
    ...REPORT_FLAGS,
  },
  examples: [
    ['setup --install --commit', 'Make the tools take both languages'],
    ['setup --dry-run --diff', 'See the edits first'],
  ],
  async run([directory], flags) {
    const reporting = new Reporting(flags);
    const { install, force, commit, 'dry-run': dryRun } = flags;
    const result = await attended((controls) =>
      setup(directory, { install, force, commit, dryRun, ...controls }),
    );
    return reporting.finish(
      { command: 'setup', dryRun, files: result.files },
      {
        details: [
          ...setupDetailsOf(result.setup, dryRun),
          ...conversionDetailsOf(result.sideEffects, result.commits),
        ],
        nextStep: nextStepOf(result, dryRun),
      },
    );
  },
});
