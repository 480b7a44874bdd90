import type { Finding } from './findings';

/** What became of one file: an entry of the JSON report's `files`. */
export interface FileOutcome {
  /** Relative to the working directory, with forward slashes, like `output`. */
  path: string;
  output?: string;
  status: 'converted' | 'skipped' | 'failed';
  /** Why the file was skipped or failed. */
  reason?: string;
  findings: Finding[];
}

/** An outcome with what the richer reports and `--diff` need. */
export interface FileResult extends FileOutcome {
  /** How many lines the file had. */
  lines?: number;
  exactObjects?: number;
  /** The text before and after; present only when the run was asked to keep it. */
  before?: string;
  after?: string;
}
