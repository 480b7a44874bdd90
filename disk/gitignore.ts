// What git ignores: the untracked files that its ignore files match.
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Ignore } from 'ignore';
import { memoize } from '../core/memoize';
import { gitIfPossible, recordsOf, workTreeOf } from './git';
import { ancestorsOf, isJavaScriptPath, isTypeScriptPath, withForwardSlashes } from './paths';
import { readIfPossible, type Listings } from './read';

interface IgnoreFile {
  directory: string;
  rules: Ignore;
}

interface Repository {
  /** The ignore files outside the tree, the weaker first. */
  excludeFiles: string[];
  ignoresCase: boolean;
}

/** Without a git that can be asked, its defaults apply. */
function repositoryAt(top: string, isLinked: boolean): Repository {
  const setting = (name: string, type: string): string | undefined =>
    gitIfPossible(top, ['config', `--type=${type}`, `core.${name}`])?.replace(/\n$/, '');
  const global =
    setting('excludesFile', 'path') ??
    join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git', 'ignore');
  const shared = isLinked ? gitIfPossible(top, ['rev-parse', '--git-common-dir'])?.trim() : undefined;
  return {
    excludeFiles: [resolve(top, global), resolve(top, shared ?? '.git', 'info', 'exclude')],
    ignoresCase: setting('ignoreCase', 'bool') === 'true',
  };
}

/** The tracked files that a rule matches, and the folders above them; for each, whether it is or holds source code. */
function trackedAgainstRules(top: string): Map<string, boolean> {
  const listed = gitIfPossible(top, ['ls-files', '-z', '--cached', '--ignored', '--exclude-standard']);
  const tracked = new Map<string, boolean>();
  for (const name of recordsOf(listed ?? '')) {
    const isSource = isJavaScriptPath(name) || isTypeScriptPath(name);
    for (const path of ancestorsOf(join(top, name)))
      tracked.set(path, isSource || tracked.get(path) === true);
  }
  return tracked;
}

function matches(ignoreFiles: readonly IgnoreFile[], path: string): boolean {
  for (const { directory, rules } of ignoreFiles) {
    const { ignored, unignored } = rules.test(
      withForwardSlashes(path.slice(directory.length)).replace(/^\//, ''),
    );
    if (ignored || unignored) return ignored;
  }
  return false;
}

function ignoreFileOf(directory: string, lines: readonly string[], ignoreCase = false): IgnoreFile {
  const ignore = require('ignore') as typeof import('ignore');
  return { directory, rules: ignore({ ignoreCase, allowRelativePaths: true }).add(lines) };
}

const instances = new WeakMap<Listings, GitIgnore>();

export class GitIgnore {
  private constructor(private readonly listings: Listings) {}

  /** One for each view of the disk, so that git is asked once. */
  static of(listings: Listings): GitIgnore {
    const instance = instances.get(listings) ?? new GitIgnore(listings);
    instances.set(listings, instance);
    return instance;
  }

  readonly #topOf = memoize(workTreeOf);
  readonly #trackedIn = memoize(trackedAgainstRules);
  readonly #repository = memoize((top: string) =>
    repositoryAt(top, this.listings.of(top).get('.git')?.isFile() === true),
  );

  #tracked(path: string): boolean | undefined {
    const top = this.#topOf(dirname(path));
    return top === undefined ? undefined : this.#trackedIn(top).get(path);
  }

  /** The ignore files that apply in a folder, nearest first. */
  readonly #ignoreFiles = memoize((directory: string): IgnoreFile[] => {
    const entries = this.listings.of(directory);
    const isTop = entries.has('.git') || dirname(directory) === directory;
    const outer = isTop ? [] : this.#ignoreFiles(dirname(directory));
    const isIgnored = matches(outer, `${directory}/`);
    if (isIgnored && this.holdsTracked(directory)) return [ignoreFileOf(directory, ['*'])];
    // Whoever names a folder that is ignored as a whole means it.
    const inherited = isIgnored ? [] : outer;
    const lines = [
      ...(entries.has('.git') ? this.#repository(directory).excludeFiles : []),
      ...(entries.has('.gitignore') ? [join(directory, '.gitignore')] : []),
    ]
      .flatMap((path) => readIfPossible(path)?.text.split(/\r\n?|\n/) ?? [])
      .filter((line) => line !== '' && !line.startsWith('#'));
    if (lines.length === 0) return inherited;
    const top = this.#topOf(directory);
    return [
      ignoreFileOf(directory, lines, top !== undefined && this.#repository(top).ignoresCase),
      ...inherited,
    ];
  });

  /** Whether a folder that the rules match has tracked files in it. */
  holdsTracked(directory: string): boolean {
    return this.#tracked(directory) !== undefined;
  }

  /** The file need not exist. */
  ignoresFile(path: string): boolean {
    return matches(this.#ignoreFiles(dirname(path)), path) && this.#tracked(path) === undefined;
  }

  /** A folder with tracked source code in it is not ignored. */
  ignoresFolder(path: string): boolean {
    return matches(this.#ignoreFiles(dirname(path)), `${path}/`) && this.#tracked(path) !== true;
  }
}
