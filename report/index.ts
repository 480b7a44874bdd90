import type { Run } from './run';

export { conversionDetailsOf } from './conversion-details';
export { jsonReportOf, type JsonReport } from './json';
export { reaches, summaryOf, type Run, type Summary } from './run';
export { formatSummary, type SummaryOptions } from './terminal';
export { counted, printable } from './wording';

export interface ReportFormat {
  /** Whether it shows source lines, and so wants each file's `before` and `after`. */
  needsSource: boolean;
  render(run: Run): string;
  /** What the person who asked for the report should know of it, such as that it had to be cut. */
  noteOn(run: Run): string | undefined;
}

type FormatModule = Pick<ReportFormat, 'render'> & Partial<Pick<ReportFormat, 'noteOn'>>;

/** A format whose module is loaded only when it is rendered. */
function format(load: () => FormatModule, { needsSource = false } = {}): ReportFormat {
  return { needsSource, render: (run) => load().render(run), noteOn: (run) => load().noteOn?.(run) };
}

const FORMATS: Record<string, ReportFormat> = {
  '.json': format(() => require('./json')),
  '.md': format(() => require('./markdown')),
  '.csv': format(() => require('./csv')),
  '.sarif': format(() => require('./sarif')),
  '.html': format(() => require('./html'), { needsSource: true }),
};
const OTHER_SPELLINGS: Record<string, string> = {
  '.sarif.json': '.sarif',
  '.markdown': '.md',
  '.htm': '.html',
};

export const REPORT_EXTENSIONS: readonly string[] = Object.keys(FORMATS);

/** The format that a file's extension asks for. */
export function reportFormatOf(path: string): ReportFormat | undefined {
  const extension = /\.sarif\.json$|\.\w+$/.exec(path.toLowerCase())?.[0] ?? '';
  return FORMATS[OTHER_SPELLINGS[extension] ?? extension];
}
