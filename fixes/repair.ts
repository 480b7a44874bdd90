// What a repair is, and what it is given.
import type * as ts from './compiler/typescript';
import type { Context } from './inference/context';

/** From the most wanted to the least: the true type, an assertion of what Flow accepted, an explicit `any`. */
export const RANKS = ['type', 'assertion', 'any'] as const;
export type Rank = (typeof RANKS)[number];

export interface Edit {
  start: number;
  end: number;
  text: string;
}

export interface TypeImport {
  specifier: string;
  /** `default`, or the name under which the module exports the type. */
  exported: string;
  local: string;
}

/** A type as it is written at one place, with the imports that it needs there. */
export interface TypeText {
  text: string;
  imports: readonly TypeImport[];
}

/** Edits to one file, which stand or fall together. */
export interface Proposal {
  /** The declaration or expression that gets another type. */
  subject: ts.Node;
  edits: readonly Edit[];
  imports?: readonly TypeImport[];
  /** It adds whole lines, so that others may add theirs at the same place. */
  addsLines?: boolean;
  /** It only writes down what the compiler assumes already, and so cannot be the cause of an error. */
  isNeutral?: boolean;
}

/** The best first. Gaps stand for types that could not be found or written, and are passed over. */
export type Proposals = Iterable<Proposal | undefined>;

export interface CompilerError {
  code: number;
  /** The smallest node that holds the whole of the error. */
  node: ts.Node;
}

export interface Repair {
  /** Also the name of its file and of its section in docs/fixes.md. */
  name: string;
  summary: string;
  rank: Rank;
  /** The codes of the errors that it may remove. */
  codes: readonly number[];
  /** A code that the compiler's explanation of the error must hold. It saves the questions about all others. */
  reason?: number;
  /** An assertion that the code itself bears out, and so may take the place of a `$FlowFixMe`. */
  isEvident?: boolean;
  /** It is about the tools of a test, so that even a `$FlowExpectedError` above it tested no type. */
  isAboutMocks?: boolean;
  /** It makes a declared type take more, which would undo a test that the line fails. */
  loosens?: boolean;
  /** The first major version of TypeScript that has no need of it. */
  neededBelow?: number;
  /** What it writes is likely, and nothing proves it. */
  guesses?: boolean;
  propose(error: CompilerError, context: Context): Proposals;
  /** Proposals for places where TypeScript falls back on `any` without an error. */
  survey?(file: ts.SourceFile, context: Context): Iterable<Proposals>;
  /** What the text of a file must hold to be surveyed. The syntax trees of the others are not even fetched. */
  surveysIf?: RegExp;
}

export const defineRepair = (repair: Repair): Repair => repair;
