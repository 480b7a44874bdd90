import { stringify } from 'csv-stringify/sync';
import { findingsOf, type Run } from './run';

const COLUMNS = ['path', 'line', 'column', 'severity', 'id', 'message', 'hint', 'status', 'output'];

/** One row for each finding. */
export function render({ files }: Run): string {
  const rows = files.flatMap((file) =>
    findingsOf(file).map((finding) => ({
      ...finding,
      path: file.path,
      status: file.status,
      output: file.output,
    })),
  );
  return stringify(rows, {
    columns: COLUMNS,
    header: true,
    escape_formulas: true,
    // Spreadsheets in some locales would start a new cell, and so perhaps a formula, after these.
    quoted_match: /[;\t\r]/,
  });
}
