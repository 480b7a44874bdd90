// Tells which files a pattern matches.
import { isAbsolute, resolve } from 'node:path';
import { withForwardSlashes } from '../../disk/paths';
import type { MentionKind } from '../../project/mentions/mention';

interface Matcher {
  /** Nothing outside it can match. */
  directory: string;
  matches(path: string): boolean;
}

const picomatch = (): typeof import('picomatch') => require('picomatch') as typeof import('picomatch');

function globMatcher(glob: string, base: string): Matcher {
  const { base: fixed, glob: rest } = picomatch().scan(glob);
  const directory = resolve(base, fixed);
  const isMatch = picomatch()(rest || '/', { dot: true });
  return { directory, matches: (path) => isMatch(withForwardSlashes(path.slice(directory.length + 1))) };
}

function regExpMatcher(pattern: string, directory: string): Matcher {
  const regExp = new RegExp(pattern.replace('<rootDir>', '^\\.'));
  return {
    directory,
    matches: (path) => regExp.test(`./${withForwardSlashes(path.slice(directory.length + 1))}`),
  };
}

export function matcherOf(kind: MentionKind, pattern: string, base: string): Matcher | undefined {
  const value = pattern.replace(/^!(?!\()/, '');
  try {
    if (kind === 'suffix') return { directory: base, matches: (path) => path.endsWith(value) };
    if (kind === 'regexp') return regExpMatcher(value, resolve(base));
    if (kind === 'line')
      return globMatcher(value.includes('/') ? value.replace(/^\//, '') : `**/${value}`, base);
    // A computed part, like the `*` of `exports`, may hold slashes.
    if (kind !== 'glob') return globMatcher(value.replace(/\/\*(?=[^/]*$)/, '/**/*'), base);
    return globMatcher(value, isAbsolute(value) ? '/' : base);
  } catch {
    // What is no valid pattern matches nothing.
    return undefined;
  }
}
