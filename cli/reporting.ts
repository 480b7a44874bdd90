// `--report`, `--diff` and `--fail-on`: how a run ends.
import { accessSync, constants, existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, posix, resolve } from 'node:path';
import type { Severity } from '../core/findings';
import type { FileResult } from '../core/outcome';
import { causeOf, Refusal } from '../core/errors';
import {
  formatSummary,
  printable,
  reaches,
  REPORT_EXTENSIONS,
  reportFormatOf,
  type ReportFormat,
  type Run,
} from '../report';
import type { ExitCode } from './command';
import type { DiffedFile } from './diff';
import { usesColor } from './terminal';

export interface ReportingFlags {
  report?: readonly string[] | undefined;
  'fail-on'?: Severity | undefined;
  diff?: boolean;
}

export interface Closing {
  nextStep?: string;
  /** More lines for the summary. */
  details?: readonly string[];
  /** Changes for `--diff` to files that are not in the run's own list. */
  otherChanges?: readonly DiffedFile[];
  /** Where the summary goes, if standard output is taken. */
  stream?: NodeJS.WriteStream;
}

const nearestExisting = (path: string): string =>
  existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));

function checkReportPath(path: string): ReportFormat {
  const format = reportFormatOf(path);
  if (!format)
    throw new Refusal(`--report ${path}: the name must end in one of ${REPORT_EXTENSIONS.join(', ')}.`);
  try {
    const existing = nearestExisting(resolve(path));
    const isItself = existing === resolve(path);
    if (statSync(existing).isDirectory() === isItself)
      throw new Error(isItself ? 'it is a folder' : `${existing} is not a folder`);
    accessSync(existing, constants.W_OK);
  } catch (error) {
    throw new Refusal(`--report ${path} cannot be written: ${causeOf(error)}.`);
  }
  return format;
}

/** Made before the work, so that a report that cannot be written is refused before any file changes. */
export class Reporting {
  readonly #reports: { path: string; format: ReportFormat }[];

  constructor(private readonly flags: ReportingFlags) {
    this.#reports = (flags.report ?? []).map((path) => ({ path, format: checkReportPath(path) }));
  }

  /** Whether the run must give each file's `before` and `after`. */
  get needsSource(): boolean {
    return this.flags.diff === true || this.#reports.some(({ format }) => format.needsSource);
  }

  #write(path: string, text: string): boolean {
    try {
      mkdirSync(dirname(resolve(path)), { recursive: true });
      writeFileSync(path, text);
      return true;
    } catch (error) {
      process.stderr.write(`flowshift: cannot write the report ${printable(path)}: ${causeOf(error)}\n`);
      return false;
    }
  }

  /** Writes the reports, prints the patch and the summary, and gives the exit code. */
  finish(
    run: Run,
    { nextStep, details = [], otherChanges = [], stream = process.stdout }: Closing = {},
  ): ExitCode {
    const written = this.#reports.filter(({ path, format }) =>
      this.#write(path, format.render({ ...run, details })),
    );
    if (this.flags.diff) {
      const { formatDiff } = require('./diff') as typeof import('./diff');
      const changed = run.files
        .filter(({ status }) => status === 'converted')
        // The patch is for the sources, also when the outputs went to another folder.
        .map((file) => ({
          ...file,
          output: file.output && posix.join(posix.dirname(file.path), posix.basename(file.output)),
        }));
      process.stdout.write(formatDiff([...changed, ...otherChanges], usesColor()));
    }
    const failOn = this.flags['fail-on'];
    const isReached = failOn !== undefined && reaches(run, failOn);
    const lines = [
      ...details,
      ...written.flatMap(({ path, format }) => [`Report: ${path}`, format.noteOn(run) ?? []].flat()),
      ...(isReached ? [`The findings reach --fail-on ${failOn}.`] : []),
    ];
    stream.write(formatSummary(run, { color: usesColor(stream), nextStep, details: lines }));
    const hasFailed =
      run.files.some(({ status }) => status === 'failed') || written.length < this.#reports.length;
    return hasFailed || isReached ? 1 : 0;
  }
}

/** The reports and the summary of a run that broke off after it had changed files. */
export function reportUnfinished(command: string, flags: Record<string, unknown>, files: FileResult[]): void {
  // A migration that stops before the conversion has edited configuration, and converted nothing.
  const isSetup =
    command === 'migrate' && files.every(({ path, output }) => output === undefined || output === path);
  new Reporting({ report: flags.report as ReportingFlags['report'] }).finish(
    { command: isSetup ? 'setup' : command, dryRun: flags['dry-run'] === true, files },
    { details: ['The run did not finish.'] },
  );
}
