// The files of a repository that may name others, and what each of them names.
import { basename, dirname, join } from 'node:path';
import { ConversionError } from '../../core/errors';
import { memoize } from '../../core/memoize';
import { parseSource } from '../../core/source';
import { firstIndex } from '../../core/text';
import { workTreeOf } from '../../disk/git';
import { isJavaScriptPath, isTypeScriptPath, isWithin } from '../../disk/paths';
import { Walker, type Walked } from '../../disk/walk';
import type { Project } from '../project';
import { mentionsInCode } from './in-code';
import { mentionsInJson, mentionsInYaml } from './in-data';
import {
  mentionsInEditorConfig,
  mentionsInHtml,
  mentionsInMarkdown,
  mentionsInPatternLines,
  mentionsInScript,
} from './in-text';
import type { Mention, Place } from './mention';

export type Format = 'code' | 'json' | 'yaml' | 'html' | 'markdown' | 'lines' | 'editorconfig' | 'script';

/** The first that fits a name decides. `bare` files have no extension, and are told by their first line. */
const FORMATS: [RegExp, Format | 'bare' | undefined][] = [
  [/[.-]lock\.(json|yaml)$|^npm-shrinkwrap|^\.(gitignore|flowconfig|npmrc|nvmrc|yarnrc)$/, undefined],
  [/\.json[5c]?$/, 'json'],
  [/\.ya?ml$/, 'yaml'],
  [/\.(html?|ejs|vue|svelte|astro)$/, 'html'],
  [/\.(mdx?|markdown)$/, 'markdown'],
  [/^\.\w+ignore$|^\.gitattributes$|^CODEOWNERS$/, 'lines'],
  [/^\.editorconfig$/, 'editorconfig'],
  [
    /\.(sh|bash|zsh|bat|cmd|ps1|mk|toml|gradle|kts|opts)$|^(GNUmake|Make|Docker|Proc|Jenkins|[jJ]ust)file/,
    'script',
  ],
  [/^\.?[\w-]+$/, 'bare'],
];

function formatByName(name: string): Format | 'bare' | undefined {
  if (isJavaScriptPath(name) || isTypeScriptPath(name)) return 'code';
  return FORMATS.find(([pattern]) => pattern.test(name))?.[1];
}

export function formatOf(path: string, text: string): Format | undefined {
  const format = formatByName(basename(path));
  if ((format === 'bare' || format === 'script') && /^#!.*\b(babel-)?node\b/.test(text)) return 'code';
  if (format !== 'bare') return format;
  if (/^#!.*sh\b/.test(text) || basename(dirname(path)) === '.husky') return 'script';
  if (!/^\..*rc$/.test(basename(path))) return undefined;
  return /^\s*[{/]/.test(text) ? 'json' : 'yaml';
}

/** The paths of a sorted list that lie below a folder. */
export function below(paths: readonly string[], directory: string): readonly string[] {
  const prefix = join(directory, '/');
  const indexOf = (bound: string): number => firstIndex(paths, (path) => path >= bound);
  return paths.slice(indexOf(prefix), indexOf(`${prefix}\uffff`));
}

export class Repository {
  readonly #tops: string[];
  #walked?: Pick<Walked, 'files' | 'links'>;

  /** CI files lie at the top of the work tree, which may be above the project. */
  constructor(readonly project: Project) {
    const tops = new Set(project.options.roots.map((root) => workTreeOf(root) ?? root));
    this.#tops = [...tops].filter((top) => ![...tops].some((other) => other !== top && isWithin(other, top)));
  }

  #walk(): Pick<Walked, 'files' | 'links'> {
    const walker = new Walker(this.project.listings);
    const walked = this.#tops.map((top) => walker.walk(top, (name) => formatByName(name) !== undefined));
    return {
      files: walked.flatMap(({ files }) => files).sort(),
      links: walked.flatMap(({ links }) => links),
    };
  }

  /** Sorted. */
  get files(): readonly string[] {
    return (this.#walked ??= this.#walk()).files;
  }

  get links(): readonly string[] {
    return (this.#walked ??= this.#walk()).links;
  }

  /** For going through many files: keeps none of them in memory. */
  textOf(path: string): string {
    const text = this.project.sources.textOf(path) ?? '';
    this.project.sources.release();
    return text;
  }

  readonly topOf = memoize(
    (directory: string): string => this.#tops.find((top) => isWithin(top, directory)) ?? directory,
  );

  readonly packageDirectoryOf = memoize((directory: string): string => {
    const isFound =
      this.project.listings.of(directory).has('package.json') || directory === this.topOf(directory);
    return isFound ? directory : this.packageDirectoryOf(dirname(directory));
  });

  #bundlesPages({ packageDirectory, top }: Place): boolean {
    return [packageDirectory, top].some((directory) => {
      const { dependencies, devDependencies } = this.project.layout.manifests.of(directory) ?? {};
      return Object.keys({ ...dependencies, ...devDependencies }).some((name) =>
        /^(vite|parcel(-bundler)?)$/.test(name),
      );
    });
  }

  /** Gives the error if the file is code that does not parse. */
  mentionsIn(path: string, text: string): Mention[] | ConversionError {
    const directory = dirname(path);
    const place = {
      path,
      text,
      packageDirectory: this.packageDirectoryOf(directory),
      top: this.topOf(directory),
    };
    const format = formatOf(path, text);
    if (format === 'html') return mentionsInHtml(place, this.#bundlesPages(place));
    if (format !== 'code') return format ? READERS[format](place) : [];
    try {
      const isTypeScript = isTypeScriptPath(path);
      return mentionsInCode(
        place,
        parseSource(text, path, { tolerant: isTypeScript, commentTypes: !isTypeScript }),
      );
    } catch (error) {
      if (error instanceof ConversionError) return error;
      throw error;
    }
  }
}

const READERS = {
  json: mentionsInJson,
  yaml: mentionsInYaml,
  markdown: mentionsInMarkdown,
  lines: mentionsInPatternLines,
  editorconfig: mentionsInEditorConfig,
  script: mentionsInScript,
};

const repositories = new WeakMap<Project, Repository>();

export function repositoryOf(project: Project): Repository {
  const repository = repositories.get(project) ?? new Repository(project);
  repositories.set(project, repository);
  return repository;
}
