// A string, in any kind of file, that may name JavaScript files.
import type { Range } from '../../core/ast';
import { isJavaScriptPath } from '../../disk/paths';

export type MentionKind =
  /** Goes through a module resolver. */
  | 'specifier'
  /** A specifier with computed parts, each of which is a `*` in the value. */
  | 'computed'
  | 'path'
  | 'glob'
  | 'regexp'
  /** What a script compares the end of a name with. */
  | 'suffix'
  /** A line in the syntax of .gitignore. The range is the whole line. */
  | 'line'
  /** A target in package.json's `exports` or `imports` that has a `*`. */
  | 'subpath';

export interface Mention {
  kind: MentionKind;
  /** The text that holds the extension, as it is written. */
  range: Range;
  /** What it says, with escapes read and the parts of a path joined. */
  value: string;
  /** The folders that it may be relative to, the likeliest first. */
  bases: readonly string[];
  /** Why it may not be right to rewrite it, as a sentence. */
  doubt?: string | undefined;
  /** Node runs the file, with no compiler in between. */
  isRunByNode?: boolean;
  /** The field of package.json, if it is one through which others use the package. */
  entry?: 'main' | 'exports' | 'bin';
  /** For a subpath that is under no condition, the key that leads to it. */
  key?: string | undefined;
}

/** A file that is searched. */
export interface Place {
  path: string;
  text: string;
  /** The nearest folder with a package.json, or else the top. */
  packageDirectory: string;
  /** The top of the repository. */
  top: string;
}

export const DOUBTS = {
  base: 'It may be relative to another folder.',
  built: 'It is still right if it means the compiled file.',
  copied: 'The file is TypeScript now, which may not suit what is done with it.',
  reader: 'What reads it must be able to take TypeScript.',
  shell: 'Not every shell expands braces.',
  syntax: 'If what reads it has no braces, give each extension a pattern of its own.',
  tool: '`flowshift setup` makes the tools that it knows take TypeScript.',
} as const;

/** Patterns for TypeScript are collected too: one of them may make up for a pattern that lost its files. */
const PATTERN_EXTENSION = /\.[^./]*(?<![a-z])(?:[cm]?[jt]|\[[jt]{2}\]|\([jt]\|[jt]\))sx?(?![a-z])[^./]*$/;

export const endsInSourceExtension = (pattern: string): boolean => PATTERN_EXTENSION.test(pattern);

const isGlob = (value: string): boolean => /[*{]|[?@+!]\(|\.\[/.test(value);

/** Whether a value is a path or a glob of source files. */
export function kindOf(value: string): 'path' | 'glob' | undefined {
  if (value.includes('://')) return undefined;
  if (isGlob(value)) return endsInSourceExtension(value) ? 'glob' : undefined;
  return isJavaScriptPath(value) ? 'path' : undefined;
}
