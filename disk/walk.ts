// Lists the files below a folder that are the project's own.
import { dirname, join } from 'node:path';
import type { Ignore } from 'ignore';
import { memoize } from '../core/memoize';
import { withForwardSlashes } from './paths';
import { readIfPossible, type Listings } from './read';

interface IgnoreFile {
  directory: string;
  rules: Ignore;
}

const NEVER_ENTERED = new Set(['node_modules', 'bower_components', '.git', '.hg', '.svn', '.yarn']);

export interface Walked {
  files: string[];
  /** Symbolic links, none of which was followed. */
  links: string[];
  /** Folders that could not be read, with the cause. */
  unreadable: [directory: string, cause: string][];
}

export class Walker {
  constructor(private readonly listings: Listings) {}

  /** The ignore files that apply in a folder, nearest first. */
  readonly #ignoreFiles = memoize((directory: string): IgnoreFile[] => {
    const entries = this.listings.of(directory);
    const isTop = entries.has('.git') || dirname(directory) === directory;
    const outer = isTop ? [] : this.#ignoreFiles(dirname(directory));
    // Whoever names a folder that is ignored as a whole means it.
    const inherited = this.#matches(outer, `${directory}/`) ? [] : outer;
    const text = [entries.has('.git') && '.git/info/exclude', entries.has('.gitignore') && '.gitignore']
      .flatMap((name) => (name ? (readIfPossible(join(directory, name))?.text.split(/\r\n?|\n/) ?? []) : []))
      .filter((line) => line !== '' && !line.startsWith('#'));
    if (text.length === 0) return inherited;
    const ignore = require('ignore') as typeof import('ignore');
    return [
      { directory, rules: ignore({ ignoreCase: false, allowRelativePaths: true }).add(text) },
      ...inherited,
    ];
  });

  #matches(ignoreFiles: readonly IgnoreFile[], path: string): boolean {
    for (const { directory, rules } of ignoreFiles) {
      const { ignored, unignored } = rules.test(
        withForwardSlashes(path.slice(directory.length)).replace(/^\//, ''),
      );
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  isGitIgnored(path: string, isDirectory = false): boolean {
    return this.#matches(this.#ignoreFiles(dirname(path)), isDirectory ? `${path}/` : path);
  }

  /** A submodule is another project. */
  #mayEnter(path: string, name: string): boolean {
    if (NEVER_ENTERED.has(name) || this.isGitIgnored(path, true)) return false;
    return this.listings.of(path).get('.git')?.isFile() !== true;
  }

  /** `isWanted` picks files by their name; .gitignore applies too. */
  walk(directory: string, isWanted: (name: string) => boolean): Walked {
    const walked: Walked = { files: [], links: [], unreadable: [] };
    const visit = (current: string): void => {
      for (const [name, entry] of this.listings.of(current)) {
        const path = join(current, name);
        if (entry.isDirectory()) {
          if (this.#mayEnter(path, name)) visit(path);
        } else if (entry.isSymbolicLink()) {
          if (!NEVER_ENTERED.has(name) && !this.isGitIgnored(path)) walked.links.push(path);
        } else if (entry.isFile() && isWanted(name) && !this.isGitIgnored(path)) {
          walked.files.push(path);
        }
      }
      const cause = this.listings.problems.get(current);
      if (cause !== undefined) walked.unreadable.push([current, cause]);
    };
    visit(directory);
    return walked;
  }
}
