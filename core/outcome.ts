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

/** A change to a file that was not itself converted. */
export interface SideEffect {
  kind: 'generated' | 'removed' | 'specifiers' | 'snapshot';
  /** Relative to the working directory. */
  path: string;
  before?: string;
  after?: string;
}

/** A file that was created (no `before`), edited, or removed (no `after`). */
export type FileChange = Omit<SideEffect, 'kind'>;

/** The TypeScript that decided the suppressions and the exit code. */
export interface Compiler {
  version: string;
  /** False for flowshift's own, which stands in where the project has none. */
  isInstalled: boolean;
  /** The project's version, whose defaults flowshift's own compiler took in its place. */
  standsInFor?: string;
}

/** What the repairs did, over all files. The errors that are neither suppressed nor left count as repaired. */
export interface RepairSummary {
  errorsBefore: number;
  /** The errors that this run suppressed; one comment may cover several. By default, its `suppressed-error` findings. */
  errorsSuppressed?: number;
  /** The errors that are neither repaired nor suppressed. */
  errorsLeft: number;
  /** The name of each repair that was made. */
  repairs: string[];
  /** The file of each suppression that is left. */
  suppressions: string[];
  /** The compiler's complaints that no change to a TypeScript file can remove. */
  projectErrors: string[];
  /** More than one where the packages of a workspace differ. */
  compilers?: Compiler[];
}
