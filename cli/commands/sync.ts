import { printable } from '../../report';
import { sync, type SyncResult } from '../../workflows/sync';
import { defineCommand } from '../command';
import { DIFF_FLAG, DRY_RUN_FLAG, REPORT_FLAGS } from '../flags';
import { Reporting } from '../reporting';
import { attended } from '../terminal';

function detailsOf({ files, sideEffects, outdated }: SyncResult, isWritten: boolean): string[] {
  const lines = sideEffects
    .filter(({ path }) => outdated.includes(path))
    .map(({ path, before, after }) => {
      const [done, due] =
        after === undefined
          ? ['Removed', 'No longer needed:']
          : before === undefined
            ? ['Wrote', 'Missing:']
            : ['Updated', 'Out of date:'];
      return printable(`${isWritten ? done : due} ${path}`);
    });
  return outdated.length > 0 || files.some(({ status }) => status === 'failed')
    ? lines
    : ['The boundary files are up to date.'];
}

export default defineCommand({
  flags: {
    check: {
      type: 'boolean',
      default: false,
      describe: 'Write nothing, and exit with 1 if a boundary file is missing or out of date',
    },
    ...DRY_RUN_FLAG,
    ...DIFF_FLAG,
    ...REPORT_FLAGS,
  },
  examples: [
    ['sync', 'Bring the .js.flow and .d.ts files between the two languages up to date'],
    ['sync --check', 'Fail in CI if one is not'],
  ],
  async run([directory], flags) {
    const reporting = new Reporting(flags);
    const { check } = flags;
    const dryRun = check || flags['dry-run'];
    const result = await attended((controls) => sync(directory, { check, dryRun, ...controls }));
    const isDue = dryRun && result.outdated.length > 0;
    const code = reporting.finish(
      { command: 'sync', dryRun, files: result.files },
      {
        details: detailsOf(result, !dryRun),
        nextStep: isDue ? 'Run `flowshift sync`, and commit what it changes.' : undefined,
        otherChanges: result.sideEffects,
      },
    );
    return check && isDue ? 1 : code;
  },
});
