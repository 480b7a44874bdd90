// The project's tsconfig files: which programs there are, and which of them takes in a file.
import { basename, dirname, join, resolve } from 'node:path';
import type { TsConfigJsonResolved, TsConfigResult } from 'get-tsconfig';
import { memoize } from '../core/memoize';
import { ancestorsOf, familyOf, isTypeScriptPath, isWithin } from '../disk/paths';
import { readIfPossible, type Listings } from '../disk/read';

const NAME = 'tsconfig.json';
/** For the converted files, beside a tsconfig.json that serves another purpose. */
export const SECOND_TSCONFIG = 'tsconfig.flowshift.json';

/** The names that a file has, or may have once it is converted. */
function typeScriptNamesOf(path: string): string[] {
  if (isTypeScriptPath(path)) return [path];
  const { typeScript, declarations } = familyOf(path);
  return path.endsWith('.flow') ? [declarations[1]] : typeScript;
}

export class Tsconfigs {
  /** `edited` has the texts of those that are not written yet. */
  constructor(
    private readonly listings: Listings,
    private readonly edited?: ReadonlyMap<string, string>,
  ) {}

  #exists(path: string): boolean {
    return this.edited?.has(path) === true || this.listings.of(dirname(path)).has(basename(path));
  }

  /** With what it extends, or alone if that is not installed. */
  readonly read = memoize((path: string): TsConfigResult => {
    const { parseTsconfig } = require('get-tsconfig') as typeof import('get-tsconfig');
    // The library reads only UTF-8 from the disk, so it is handed the text through its cache.
    const parse = (text: string): TsConfigJsonResolved | undefined => {
      try {
        return parseTsconfig(path, new Map([[`readFileSync:${path}:utf8`, text]]));
      } catch {
        return undefined;
      }
    };
    const text = this.edited?.get(path) ?? readIfPossible(path)?.text ?? '{}';
    const alone = (): string => {
      const jsonc = require('jsonc-parser') as typeof import('jsonc-parser');
      return JSON.stringify({ ...(jsonc.parse(text) as object), extends: undefined });
    };
    return { path, config: parse(text) ?? parse(alone()) ?? {} };
  });

  /** The tsconfig.json in this very folder. */
  in(directory: string): string | undefined {
    return this.#exists(join(directory, NAME)) ? join(directory, NAME) : undefined;
  }

  /** The same, and then the one that flowshift wrote beside it. */
  allIn(directory: string): string[] {
    return [NAME, SECOND_TSCONFIG].map((name) => join(directory, name)).filter((path) => this.#exists(path));
  }

  #referencesOf(path: string): string[] {
    const { references } = this.read(path).config;
    return (Array.isArray(references) ? references : [])
      .map((reference) => resolve(dirname(path), String(reference?.path)))
      .map((target) => (target.endsWith('.json') ? target : join(target, NAME)))
      .filter((target) => this.#exists(target));
  }

  /** A tsconfig and all that it refers to, each after those that it depends on, as `tsc -b` builds them. */
  readonly withReferences = memoize((start: string): string[] => {
    const seen = new Set<string>();
    const visit = (path: string): string[] =>
      seen.has(path) ? [] : seen.add(path) && [...this.#referencesOf(path).flatMap(visit), path];
    return visit(start);
  });

  readonly #matcherOf = memoize((path: string): ((file: string) => unknown) => {
    const { createFilesMatcher } = require('get-tsconfig') as typeof import('get-tsconfig');
    const { config } = this.read(path);
    try {
      return createFilesMatcher({ path, config });
    } catch {
      // Malformed lists are for the compiler to report.
      return () => false;
    }
  });

  /** Whether `files` or `include` takes in a file, under the name that it has as TypeScript. */
  includes(tsconfig: string, path: string): boolean {
    return typeScriptNamesOf(path).some(this.#matcherOf(tsconfig));
  }

  /** Among a tsconfig and its references, the one that takes in a file. */
  programOf(tsconfig: string, path: string): string | undefined {
    return this.withReferences(tsconfig).find((each) => this.includes(each, path));
  }

  /** As an editor finds it: from the nearest tsconfig.json upwards, as far as `top`, and through `references`. */
  ownerOf(path: string, top: string): string | undefined {
    return ancestorsOf(dirname(path))
      .filter((directory) => isWithin(top, directory))
      .flatMap((directory) => this.allIn(directory))
      .map((tsconfig) => this.programOf(tsconfig, path))
      .find((tsconfig) => tsconfig !== undefined);
  }
}
