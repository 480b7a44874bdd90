import { Refusal } from '../../core/errors';
import { conversionDetailsOf } from '../../report';
import { convertPaths, hasTsconfig, type ConvertOptions, type ConvertResult } from '../../workflows/convert';
import { defineCommand } from '../command';
import { COMMIT_FLAG, DIFF_FLAG, DRY_RUN_FLAG, FORCE_FLAG, REPEATABLE, REPORT_FLAGS } from '../flags';
import { Reporting } from '../reporting';
import { attended } from '../terminal';
import { tuneV8ForConversion } from '../tune-v8';

const namesIn = (values: readonly string[] = []): string[] =>
  values.flatMap((value) => value.split(/\s*,\s*/));

function nextStepOf(
  { files, sideEffects }: ConvertResult,
  { dryRun, outDir }: ConvertOptions,
): string | undefined {
  if (files.some(({ status }) => status === 'failed'))
    return 'Deal with the files that failed, then run the same command again.';
  const converted = files.filter(({ status }) => status === 'converted');
  if (converted.length === 0) return undefined;
  if (dryRun) return 'Run the same command without --dry-run.';
  if (outDir !== undefined) return `Review the files in ${outDir}.`;
  if (converted.some(({ path, output }) => path === output))
    return 'Review and commit, then run the other transforms.';
  const init = hasTsconfig(converted[0]?.path ?? '.') ? '' : '`flowshift init` writes a tsconfig.json, then ';
  const isFlowLeft = sideEffects.some(({ kind }) => kind === 'generated');
  const status = isFlowLeft ? ' `flowshift status` shows what to convert next.' : '';
  return `${init}\`flowshift fix\` repairs the errors that TypeScript finds.${status}`;
}

export default defineCommand({
  flags: {
    ...DRY_RUN_FLAG,
    ...DIFF_FLAG,
    'out-dir': {
      type: 'string',
      describe: 'Write the outputs here, and leave the originals alone',
    },
    ignore: { ...REPEATABLE, describe: 'Leave out what a glob matches (repeatable)' },
    all: {
      type: 'boolean',
      default: false,
      describe: 'Also convert files without a pragma, and @noflow files',
    },
    only: { ...REPEATABLE, describe: 'Run only these transforms (comma-separated)' },
    skip: { ...REPEATABLE, describe: 'Run all transforms but these (comma-separated)' },
    prettier: {
      type: 'boolean',
      default: false,
      describe: "Format the outputs with the project's Prettier config",
    },
    boundary: {
      type: 'boolean',
      default: true,
      describe: 'Keep types crossing between Flow and TypeScript; --no-boundary turns it off',
    },
    ...COMMIT_FLAG,
    workers: {
      type: 'number',
      describe: 'How many threads convert; by default, as many as pay',
    },
    ...FORCE_FLAG,
    ...REPORT_FLAGS,
    'stdin-path': {
      type: 'string',
      describe: 'With -, the path that the input is taken to have',
    },
  },
  examples: [
    ['convert', 'Convert the project in place'],
    ['convert src/util --commit', 'Convert one folder and commit it'],
    ['convert --dry-run --report plan.html', 'See what would happen'],
    ['convert - < a.js > a.ts', 'Convert standard input'],
  ],
  async run(paths, flags) {
    tuneV8ForConversion();
    const reporting = new Reporting(flags);
    const { ignore, all, prettier, boundary, commit, workers, force, diff } = flags;
    const [dryRun, outDir] = [flags['dry-run'], flags['out-dir']];
    const common = { only: namesIn(flags.only), skip: namesIn(flags.skip), prettier, dryRun };
    if (paths.includes('-')) {
      if (paths.length > 1 || commit || outDir !== undefined) {
        throw new Refusal('- reads standard input, and cannot go with other paths, --out-dir or --commit.');
      }
      const { convertStream } =
        require('../../workflows/convert-stream') as typeof import('../../workflows/convert-stream');
      const { file, bytes } = await convertStream(process.stdin, { ...common, path: flags['stdin-path'] });
      // The TypeScript goes to standard output, and everything else to standard error.
      if (bytes && !diff) process.stdout.write(bytes);
      return reporting.finish({ command: 'convert', dryRun, files: [file] }, { stream: process.stderr });
    }
    const options = {
      ...common,
      outDir,
      ignore,
      all,
      boundary,
      commit,
      workers,
      force,
      keepSource: reporting.needsSource,
    };
    const result = await attended((controls) => convertPaths(paths, { ...options, ...controls }));
    return reporting.finish(
      { command: 'convert', dryRun, files: result.files },
      {
        nextStep: nextStepOf(result, options),
        details: conversionDetailsOf(result.sideEffects, result.commits),
        otherChanges: result.sideEffects.filter(({ kind }) => kind !== 'snapshot'),
      },
    );
  },
});
