// Lists the files below a folder that are the project's own.
import { dirname, join } from 'node:path';
import { workTreeOf } from './git';
import { GitIgnore } from './gitignore';
import type { Listings } from './read';

const NEVER_ENTERED = new Set(['node_modules', 'bower_components', '.git', '.hg', '.svn', '.yarn']);

export interface Walked {
  files: string[];
  /** Symbolic links, none of which was followed. */
  links: string[];
  /** Submodules and other repositories within this one, none of which was entered. */
  repositories: string[];
  /** Folders that could not be read, with the cause. */
  unreadable: [directory: string, cause: string][];
}

export class Walker {
  readonly #gitIgnore: GitIgnore;

  constructor(private readonly listings: Listings) {
    this.#gitIgnore = GitIgnore.of(listings);
  }

  /** As in git, no rule applies to a file that is tracked. */
  isGitIgnored(path: string, isDirectory = false): boolean {
    return isDirectory ? this.#gitIgnore.ignoresFolder(path) : this.#gitIgnore.ignoresFile(path);
  }

  /** Clones that lie side by side in a plain folder are entered. */
  #isOtherRepository(path: string): boolean {
    const entry = this.listings.of(path).get('.git');
    return entry !== undefined && (entry.isFile() || workTreeOf(dirname(path)) !== undefined);
  }

  /** `isWanted` picks files by their name; what git ignores is left out too. */
  walk(directory: string, isWanted: (name: string) => boolean): Walked {
    const walked: Walked = { files: [], links: [], repositories: [], unreadable: [] };
    const visit = (current: string): void => {
      for (const [name, entry] of this.listings.of(current)) {
        const path = join(current, name);
        if (entry.isDirectory()) {
          if (NEVER_ENTERED.has(name)) continue;
          if (this.isGitIgnored(path, true) && !this.#gitIgnore.holdsTracked(path)) continue;
          if (this.#isOtherRepository(path)) walked.repositories.push(path);
          else visit(path);
        } else if (entry.isSymbolicLink()) {
          if (!NEVER_ENTERED.has(name) && !this.isGitIgnored(path)) walked.links.push(path);
        } else if (entry.isFile() && name !== '.git' && isWanted(name) && !this.isGitIgnored(path)) {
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
