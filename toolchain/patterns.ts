// Globs and regular expressions for JavaScript files, made to match the TypeScript that those become.
import { isAbsolute } from 'node:path';
import { displayPath, withForwardSlashes } from '../disk/paths';
import type { Value } from './config/value';
import type { Command, Word } from './script';

export const TYPESCRIPT_EXTENSIONS = ['.ts', '.tsx'];

const picomatch = (): typeof import('picomatch') => require('picomatch') as typeof import('picomatch');

/** The extensions that a pattern lacks, given a test of whether it takes one. */
function lacking(takes: (extension: string) => boolean): string[] {
  const flavours =
    takes('js') || takes('jsx')
      ? ['ts', 'tsx']
      : ['m', 'c'].filter((each) => takes(`${each}js`)).map((each) => `${each}ts`);
  return flavours.filter((each) => !takes(each));
}

const GLOB_EXTENSION = /\.((?:[\w?[\]]|\{[\w,]*\}|[@+*]?\([\w|?]*\))+)$/;

/** A name without a wildcard is left as it is: it follows its file when that is renamed. */
export function widenGlob(glob: string): string {
  const [, extension] = GLOB_EXTENSION.exec(glob) ?? [];
  if (!extension || !/[*{(]/.test(glob)) return glob;
  const added = lacking((each) => picomatch().isMatch(`a.${each}`, `a.${extension}`));
  if (added.length === 0) return glob;
  const start = glob.slice(0, -extension.length);
  if (/^\{[\w,]*\}$/.test(extension))
    return start + extension.replace(/^.*\b[cm]?jsx?\b/, `$&,${added.join(',')}`);
  if (/^[@+]?\([\w|]*\)$/.test(extension)) return `${start}${extension.slice(0, -1)}|${added.join('|')})`;
  return `${start}{${[extension, ...added].join(',')}}`;
}

const REGEXP_EXTENSION = /(?<=\.|^)(?:[\w?[\]]|\((?:\?:)?[\w?|[\]]*\))+(?=\)*(?:\$|$))/g;

export function widenRegExp(source: string): string {
  return source.replace(REGEXP_EXTENSION, (extension) => {
    if (extension.startsWith('?') || lacking((each) => new RegExp(`^${extension}$`).test(each)).length === 0)
      return extension;
    if (extension === 'jsx?') return '[jt]sx?';
    if (/^[cm]js$/.test(extension)) return `${extension[0]}[jt]s`;
    return /^\([^()]*\)$/.test(extension) ? `${extension.slice(0, -1)}|tsx?)` : `(${extension}|tsx?)`;
  });
}

/** Widens the patterns that match a file which is converted. Those for build output and plain JavaScript stay. */
export class Patterns {
  /** `sources` has the files that are or will be TypeScript, under their JavaScript names. */
  constructor(readonly sources: readonly string[]) {}

  /** A glob without a slash matches in every folder, as it does in the tools that allow one. */
  matchesOf(glob: string, base: string, paths = this.sources): string[] {
    const pattern = glob
      .replace(/^!/, '')
      .replace(/^<rootDir>\/?/, '')
      .replace(/^\.\//, '');
    if (pattern === '') return [];
    const matches = picomatch()(pattern, { dot: true, basename: !pattern.includes('/') });
    return paths.filter((path) =>
      matches(isAbsolute(pattern) ? withForwardSlashes(path) : displayPath(path, base)),
    );
  }

  glob(glob: string, base: string): string {
    const wider = widenGlob(glob);
    return wider !== glob && this.matchesOf(glob, base).length > 0 ? wider : glob;
  }

  regExp(source: string, flags = ''): string {
    try {
      const wider = widenRegExp(source);
      const pattern = new RegExp(source.replace(/^\^?<rootDir>/, ''), flags.replace(/[gy]/g, ''));
      return wider !== source && this.sources.some((path) => pattern.test(withForwardSlashes(path)))
        ? wider
        : source;
    } catch (error) {
      // It is for its own tool to refuse a pattern that is not valid.
      if (error instanceof SyntaxError) return source;
      throw error;
    }
  }

  /** Edits each string of a value as a glob, and each regular expression. Tells whether any changed. */
  widenGlobs(value: Value, base: string): boolean {
    return this.#widen(value, (text) => this.glob(text, base));
  }

  /** The same, where a string is a regular expression too. */
  widenRegExps(value: Value): boolean {
    return this.#widen(value, (text) => this.regExp(text));
  }

  #widen(value: Value, widenText: (text: string) => string): boolean {
    const changed = value.items.filter((item) => {
      const { text, regExp } = item;
      const [before, after] = regExp
        ? [regExp.source, this.regExp(regExp.source, regExp.flags)]
        : [text, text && widenText(text)];
      if (after !== undefined && after !== before)
        item.replace(regExp ? new RegExp(after, regExp.flags) : after);
      return after !== before;
    });
    return changed.length > 0;
  }

  /** Widens the globs among a command's words. Shells differ on braces, so a bare one gets quotes. */
  widenWords(command: Command, words: readonly Word[], base: string): void {
    for (const word of words) {
      const wider = word.text.startsWith('-') ? word.text : this.glob(word.text, base);
      if (wider === word.text) continue;
      const isBare = !/^["']/.test(command.script.text.slice(word.start));
      // `sh` reads `**` as `*`, and hands a glob to the program only if that matches nothing.
      const [all, shallow] = [word.text, word.text.replaceAll('**', '*')].map(
        (each) => this.matchesOf(each, base).length,
      );
      const isShallow = isBare && !word.text.includes('{') && shallow !== 0 && shallow !== all;
      command.replace(word, isShallow ? wider.replaceAll('**', '*') : wider, { quote: true });
    }
  }
}

/**
 * Adds TypeScript's to a list of extensions, each straight after the JavaScript one that it stands for:
 * a list is tried in order, and `./a` must not come to mean `a.json` or `a.js` in place of `a.web.ts`.
 */
export function withTypeScript(extensions: readonly string[]): string[] {
  const prefixOf = (extension: string): string | undefined => /^(.*\.|)jsx?$/.exec(extension)?.[1];
  return extensions.flatMap((extension, index) => {
    const prefix = prefixOf(extension);
    const isLast =
      prefix !== undefined &&
      prefixOf(extensions[index + 1] ?? '') !== prefix &&
      !extensions
        .slice(0, index)
        .some((each, at) => prefixOf(each) === prefix && prefixOf(extensions[at + 1] ?? '') !== prefix);
    return [
      extension,
      ...(isLast ? lacking((name) => extensions.includes(prefix + name)).map((name) => prefix + name) : []),
    ];
  });
}

/** The same for a list in a config. Tells whether the list is known. */
export function extendExtensions(list: Value): boolean {
  for (const variant of list.isList ? list.variants : []) {
    const wider = withTypeScript(variant.texts);
    for (const [index, extension] of wider.entries()) {
      const previous = wider.slice(0, index).findLast((each) => variant.texts.includes(each));
      const anchor = variant.members.find(({ text }) => text === previous);
      if (!variant.texts.includes(extension)) variant.addAfter(anchor, extension);
    }
  }
  // A default list, spread into this one.
  const isOpen =
    list.isList &&
    list.items.some(({ text }) => text === undefined) &&
    !withTypeScript(list.texts).some((each) => /\bts$/.test(each));
  if (isOpen)
    for (const extension of TYPESCRIPT_EXTENSIONS)
      list.add(list.texts.some((each) => !each.startsWith('.')) ? extension.slice(1) : extension);
  return list.isList;
}

/** The same for a flag of a command. `fallback` is the program's default, where that lacks TypeScript. */
export function extendFlag(command: Command, flags: readonly string[], fallback?: readonly string[]): void {
  const words = command.valuesOf(...flags);
  const [last, given] = [words.at(-1), words.flatMap(({ text }) => text.split(','))];
  const added = withTypeScript(given).filter((each) => !given.includes(each));
  if (last && added.length > 0) command.replace(last, [last.text, ...added].join(','));
  if (!last && fallback) command.append(`${flags[0]} ${withTypeScript(fallback).join(',')}`);
}
