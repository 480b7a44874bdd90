import { Refusal } from '../../core/errors';
import { conversionDetailsOf, printable } from '../../report';
import { migrate, type CheckResult, type MigrateResult } from '../../workflows/migrate';
import { defineCommand } from '../command';
import {
  COMMIT_FLAG,
  DIFF_FLAG,
  DRY_RUN_FLAG,
  FORCE_FLAG,
  INSTALL_FLAG,
  REPEATABLE,
  REPORT_FLAGS,
} from '../flags';
import { Reporting } from '../reporting';
import { setupDetailsOf } from '../setup-details';
import { attended } from '../terminal';
import { tuneV8ForConversion } from '../tune-v8';
import { formatAdvice } from './init';

const isBroken = ({ passedBefore, passedAfter }: CheckResult): boolean => passedBefore && !passedAfter;

function verdictOf({ command, passedBefore, passedAfter }: CheckResult): string {
  const [before, after] = [passedBefore ? 'passed' : 'failed', passedAfter ? 'passes' : 'fails'];
  return `Check \`${command}\`: ${before} before, and ${after} now.`;
}

function nextStepOf(
  { files, setup, checks, advice, repairs }: MigrateResult,
  dryRun: boolean,
): string | undefined {
  if (files.some(({ status }) => status === 'failed'))
    return 'Deal with the files that failed, then run the same command again.';
  if (checks.some(isBroken)) return 'A check that passed before fails now: its output is above.';
  if (!files.some(({ status }) => status === 'converted')) return undefined;
  if (dryRun) return 'Run the same command without --dry-run.';
  if (repairs.errorsLeft + repairs.projectErrors.length > 0 && !setup.installLine)
    return 'Put right the errors above, which make `tsc` fail, then run the same command again.';
  if (advice.length > 0)
    return 'Make the changes listed at the top (`flowshift setup` makes them), then run `tsc` and your tests.';
  if (setup.installLine)
    return 'Run the install line above. Then `flowshift migrate` again fits the repairs to the installed types.';
  return checks.length > 0 ? 'Review the changes.' : 'Run your build and your tests, and review the changes.';
}

export default defineCommand({
  flags: {
    ...INSTALL_FLAG,
    check: { ...REPEATABLE, describe: 'Run this before and after, and fail if it breaks (repeatable)' },
    setup: {
      type: 'boolean',
      default: true,
      describe: "Edit the tools' configuration; --no-setup leaves it alone",
    },
    ...DRY_RUN_FLAG,
    ...DIFF_FLAG,
    ...COMMIT_FLAG,
    ...FORCE_FLAG,
    ...REPORT_FLAGS,
  },
  examples: [
    ['migrate --install --commit --check "npm test"', 'Migrate the project, and see that it still works'],
    ['migrate --dry-run --report plan.html', 'See what would happen'],
  ],
  async run([directory], flags) {
    tuneV8ForConversion();
    const reporting = new Reporting(flags);
    const { install, check, setup, force, commit, 'dry-run': dryRun } = flags;
    if (install && !setup)
      throw new Refusal('--install installs what setup adds, so it cannot go with --no-setup.');
    const result = await attended((controls) =>
      migrate(directory, { install, check, setup, force, commit, dryRun, ...controls }),
    );
    const { files, sideEffects, commits, repairs, created, checks } = result;
    if (!flags.diff) process.stdout.write(formatAdvice(result.advice));
    for (const { command, output } of checks.filter(isBroken))
      process.stderr.write(`$ ${printable(command)}\n${output.trimEnd()}\n\n`);
    const changes = [...result.setup.changes, ...created.map((file) => ({ ...file, tools: [] }))];
    const details = [
      ...setupDetailsOf({ ...result.setup, changes }, dryRun),
      ...conversionDetailsOf(sideEffects, commits),
      ...checks.map(verdictOf),
    ];
    const code = reporting.finish(
      { command: 'migrate', dryRun, files, repairs },
      {
        details,
        nextStep: nextStepOf(result, dryRun),
        otherChanges: [...sideEffects.filter(({ kind }) => kind !== 'snapshot'), ...changes],
      },
    );
    return repairs.errorsLeft + repairs.projectErrors.length > 0 || checks.some(isBroken) ? 1 : code;
  },
});
