// The patterns of a .flowconfig, in each of the languages that Flow has had for them.
import { isAbsolute, join, resolve } from 'node:path';
import { Refusal } from '../core/errors';
import { displayPath, withForwardSlashes } from '../disk/paths';

export const PROJECT_ROOT = '<PROJECT_ROOT>';

/** One line of `[ignore]`, `[include]`, `[untyped]` or `[declarations]`. */
export interface Rule {
  /** Without `!` and `glob:`. */
  pattern: string;
  /** A glob starts at the root, and a regular expression at the start of the absolute path. */
  syntax: 'glob' | 'regexp' | 'path';
  /** It takes back what the lines before it matched. */
  isException: boolean;
  matches(path: string): boolean;
}

/** The last release with regular expressions in `[ignore]`, and the first that announced globs alone. */
const [LAST_WITHOUT_GLOBS, FIRST_WITH_GLOBS] = [325, 328];
const PREFIXES = /^(!?)(glob:\s*)?(!?)/;
const REFUSED_AS_GLOB = /<PROJECT_ROOT>|^\/|^[a-z]:[\\/]/i;
const SIGN_OF_REGEXP = /^\^|^\.[*+]|\/\.[*+](?!\*)|\\[.(|)/]|\$$/;

const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/**
 * In OCaml's dialect `\(`, `\|` and `\)` are the operators, and the bare characters stand for themselves.
 * A quantifier may follow another, and one with nothing before it is a plain character.
 */
function regExpSourceOf(pattern: string, root: string): string {
  const tokens = /<PROJECT_ROOT>|\[\^?\]?[^\]]*\]|\\.|[(|){}]|[*+?]+/g;
  return pattern.replace(tokens, (token, offset: number) => {
    if (token === PROJECT_ROOT) return escapeRegExp(withForwardSlashes(root));
    if (token.startsWith('[')) return `[${token.slice(1, -1).replace(/[\\\]]/g, '\\$&')}]`;
    if (/^[*+?]/.test(token)) {
      const literal = /(^\^?|\\[(|])$/.test(pattern.slice(0, offset)) ? `\\${token[0]}` : '';
      const [first = '', ...others] = new Set(literal ? token.slice(1) : token);
      return literal + (others.length > 0 ? '*' : first);
    }
    if (token.length === 1) return `\\${token}`;
    return /[(|)]|[ac-zA-Z]/.test(token) ? token.slice(1) : token;
  });
}

/** Throws a Refusal that names the file. */
export function regExpOf(pattern: string, root: string): RegExp {
  try {
    return new RegExp(`^(?:${regExpSourceOf(pattern, root)})`);
  } catch {
    throw new Refusal(`${join(root, '.flowconfig')}: \`${pattern}\` is not a valid regular expression.`);
  }
}

function globMatcher(glob: string, root: string): Rule['matches'] {
  // Flow puts the root in front as it stands, and compares the result with the paths of files.
  if (/^$|^\.\/|\/$/.test(glob)) return () => false;
  const picomatch = require('picomatch') as typeof import('picomatch');
  const plain = glob.replace(/\\.|[()|+]/g, (token) => (token.length === 1 ? `\\${token}` : token));
  const options = { dot: true, posix: true, noextglob: true, nonegate: true, strictSlashes: true };
  const matches = picomatch(plain.replace(/\{([^{},]*)\}/g, '$1'), options);
  return (path) => matches(displayPath(path, root));
}

/** The older `[include]`: a path with wildcards, and all that is below it. */
function pathMatcher(pattern: string, root: string): Rule['matches'] {
  const wildcards: Record<string, string> = { '**': '.*', '*': '[^/]*', '?': '.' };
  const path = withForwardSlashes(isAbsolute(pattern) ? pattern : resolve(root, pattern));
  const source = path.replace(/\*\*|[^\w/]/g, (token) => wildcards[token] ?? escapeRegExp(token));
  const regExp = new RegExp(`^${source}`);
  return (each) => regExp.test(withForwardSlashes(each));
}

function matcherOf(pattern: string, syntax: Rule['syntax'], root: string): Rule['matches'] {
  if (syntax !== 'regexp') {
    const relative = pattern.replace(`${PROJECT_ROOT}/`, '');
    return syntax === 'glob' ? globMatcher(relative, root) : pathMatcher(relative, root);
  }
  const regExp = regExpOf(pattern, root);
  return (path) => regExp.test(withForwardSlashes(path));
}

/** `syntax` is that of the lines without a `glob:`. Throws a Refusal. */
export function rulesOf(lines: readonly string[], syntax: Rule['syntax'], root: string): Rule[] {
  return lines.map((line) => {
    // An ignored path can name a copy for Flow to read in its place.
    const text = /^'([^']*)'\s*->\s*'[^']*'$/.exec(line)?.[1] ?? line;
    const [prefixes = '', before, glob, after] = PREFIXES.exec(text) ?? [];
    const rule = { pattern: text.slice(prefixes.length), syntax: glob ? 'glob' : syntax } as const;
    const matches = matcherOf(rule.pattern, rule.syntax, root);
    return { ...rule, isException: Boolean(before || after), matches };
  });
}

export const matchesRules = (rules: readonly Rule[], path: string): boolean =>
  rules.findLast(({ matches }) => matches(path))?.isException === false;

/**
 * Whether the lines of `[ignore]` and `[include]` are globs. Where Flow's minor version does not settle it, they
 * do: an expression must match from the start of an absolute path, so one that works never looks like a glob.
 */
export function areGlobs(
  ignore: readonly string[],
  include: readonly string[],
  minor: number | undefined,
): boolean {
  const plain = (lines: readonly string[]): string[] =>
    lines.filter((line) => !/^'?!?glob:/.test(line)).map((line) => line.replace(/^'?!?/, ''));
  const [ignored, included] = [plain(ignore), plain(include)];
  if (minor !== undefined && minor <= LAST_WITHOUT_GLOBS) return false;
  if ([...ignored, ...included].some((line) => REFUSED_AS_GLOB.test(line))) return false;
  if (minor !== undefined && minor >= FIRST_WITH_GLOBS) return true;
  if (ignored.length > 0) return !ignored.some((line) => SIGN_OF_REGEXP.test(line));
  return included.every((line) => /\*$|\.\w+$/.test(line));
}
