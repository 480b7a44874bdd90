// How far a migration has come: what `flowshift status --json` prints.
// Paths are relative to the working directory, with forward slashes.

export const LANGUAGES = ['flow', 'typescript', 'javascript'] as const;
export type Language = (typeof LANGUAGES)[number];

export interface Size {
  files: number;
  lines: number;
}

export interface Suppressions {
  /** `$FlowFixMe` comments and their kin. */
  flow: number;
  /** `@ts-expect-error` and `@ts-ignore` comments. */
  typescript: number;
  /** Those of the TypeScript ones that `fix --suppress` wrote. */
  flowshift: number;
}

export interface Tally extends Record<Language, Size> {
  suppressions: Suppressions;
}

/** Counts the files directly in the directory. */
export interface DirectoryStatus extends Tally {
  path: string;
}

/** The Flow files directly in one directory. */
export interface Step extends Size {
  path: string;
  /** What to give `flowshift convert` for just these files: the path, or a glob if it has Flow further down. */
  argument: string;
  /** The other directories whose Flow files it imports. */
  imports: string[];
}

/** A workspace package that still has Flow. The size is that of its Flow files. */
export interface PackageStep extends Size {
  name: string;
  path: string;
  /** The names of the other packages whose Flow files it imports. */
  imports: string[];
}

/** Files, directories or packages that all import each other, directly or not. */
export interface Cycle {
  members: string[];
  /** One short way round: each imports the next, and the last imports the first. */
  loop: string[];
}

export interface Status {
  version: 1;
  total: Tally;
  directories: DirectoryStatus[];
  /** Leaves first: a directory comes after those it imports, unless they share a cycle. */
  order: Step[];
  /** The same for the packages of a monorepo. Absent elsewhere. */
  packages?: PackageStep[];
  /** Among the files that are still Flow. */
  cycles: { directories: Cycle[]; files: Cycle[]; packages?: Cycle[] };
  /** Generated boundary files whose source has changed or gone. */
  stale: { path: string; source: string }[];
  /** Files and folders that could not be read or parsed, so that the figures may miss something. */
  problems: { path: string; message: string }[];
}
