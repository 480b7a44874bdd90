// The files that pages, documents and lists of patterns name.
import { basename, dirname } from 'node:path';
import { mentionsInCommands } from './in-commands';
import { DOUBTS, endsInSourceExtension, kindOf, type Mention, type Place } from './mention';

const IMPORT = /^\s*(?:import|export|\}) ?[^'"\n]*['"](\.[^'"\n]+\.\w+)['"]/dgm;
const SCRIPT_SOURCE = /<(?:script|link)\b[^>]*?\b(?:src|href)\s*=\s*["']?([^"'\s>?#]+)/dgi;
const LINK = /(?:\]\(\s*<?|^ {0,3}\[[^\]\n]+\]:[ \t]*<?|\bhref=["'])([^\s)>"'#?]+)/dgm;
const FENCED = /^[ \t]*(```|~~~)[^]*?^[ \t]*\1/gm;

/** The first group of each match. */
function captures(text: string, pattern: RegExp): Pick<Mention, 'value' | 'range'>[] {
  return Array.from(text.matchAll(pattern), (match) => ({
    value: match[1] ?? '',
    range: match.indices?.[1] ?? [0, 0],
  }));
}

const importsIn = (text: string, path: string): Mention[] =>
  captures(text, IMPORT)
    .filter(({ value }) => kindOf(value) === 'path')
    .map((found) => ({ ...found, kind: 'specifier', bases: [dirname(path)] }));

/** A URL's path starts from the file's folder, or with a slash from one of `roots`. */
function urlsIn(text: string, pattern: RegExp, path: string, roots: readonly string[]): Mention[] {
  return captures(text, pattern)
    .filter(({ value }) => kindOf(value) === 'path' && !value.startsWith('//'))
    .map(({ value, range }) => ({
      kind: 'path',
      range,
      value: value.replace(/^\//, ''),
      bases: value.startsWith('/') ? roots : [dirname(path)],
    }));
}

/** `isBundled` says that a bundler starts from the project's pages, and so reads their scripts as sources. */
export function mentionsInHtml({ path, text, packageDirectory }: Place, isBundled: boolean): Mention[] {
  const doubt = isBundled ? undefined : `${DOUBTS.built} A browser cannot run TypeScript.`;
  const scripts = urlsIn(text, SCRIPT_SOURCE, path, [dirname(path), packageDirectory]);
  return [...scripts, ...(/\.html?$/.test(path) ? importsIn(text, path) : [])]
    .map((mention): Mention => ({ ...mention, kind: 'path', doubt }))
    .concat(/\.html?$/.test(path) ? [] : importsIn(text, path));
}

export function mentionsInMarkdown({ path, text, top }: Place): Mention[] {
  const prose = text.replace(FENCED, (code) => ' '.repeat(code.length));
  return [...urlsIn(prose, LINK, path, [top]), ...(path.endsWith('.mdx') ? importsIn(prose, path) : [])];
}

/** Ignore files, .gitattributes and CODEOWNERS: each line starts with a pattern. */
export function mentionsInPatternLines({ path, text, top }: Place): Mention[] {
  const bases = [basename(path) === 'CODEOWNERS' ? top : dirname(path)];
  return captures(text, /^([^#\s].*)/dgm).flatMap(({ value: line, range }): Mention[] => {
    const [value = ''] = line.split(/\s/);
    return endsInSourceExtension(value) ? [{ kind: 'line', range, value, bases }] : [];
  });
}

export function mentionsInEditorConfig({ path, text }: Place): Mention[] {
  return captures(text, /^\[(.+)\]/dgm)
    .filter(({ value }) => kindOf(value) !== undefined)
    .map(({ value, range }) => ({ kind: kindOf(value) ?? 'glob', range, value, bases: [dirname(path)] }));
}

/** Shell scripts, and files whose words are near enough to theirs: makefiles, Gradle, TOML. */
export function mentionsInScript({ path, text, packageDirectory, top }: Place): Mention[] {
  const bases = [...new Set([dirname(path), packageDirectory, top])];
  const mentions = mentionsInCommands(text, 0, bases);
  // These are mocha's arguments, with no shell in between.
  return basename(path) === 'mocha.opts' ? mentions.map((each) => ({ ...each, doubt: undefined })) : mentions;
}
