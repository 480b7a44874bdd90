// `--commit`. The commits are built in an index of their own, so whatever else is staged or edited stays out of them.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf, Obstacle, Refusal } from '../core/errors';
import { git, recordsOf, workTreeOf } from '../disk/git';
import { observerOf } from '../disk/observer';
import { displayPath } from '../disk/paths';
import type { Change } from '../disk/write';
import { Pending, type Rename } from './pending';

const UNFINISHED = ['MERGE_HEAD', 'CHERRY_PICK_HEAD', 'REVERT_HEAD'];
const RENAME_MESSAGE =
  'Rename Flow files to TypeScript\n\nOnly the names change, so that git can follow each file.\nThe next commit converts the contents.';
const CONTENT_MESSAGE = 'Convert Flow types to TypeScript';

const LOCK_WAIT = { times: 20, milliseconds: 100 };

/** Editors take the lock for a moment whenever files change, so it is waited for. */
function requireUnlocked(gitDirectory: string): void {
  const lock = join(gitDirectory, 'index.lock');
  for (let times = 0; existsSync(lock); times++) {
    if (times === LOCK_WAIT.times)
      throw new Error(`${lock} exists. If no other git is running, remove that file`);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LOCK_WAIT.milliseconds);
  }
}

export class Committer {
  readonly #top: string;
  readonly #gitDirectory: string;
  readonly #pending: Pending;

  /** Throws a Refusal if git could not commit the folders' files, so that nothing is changed in vain. */
  constructor(directories: readonly string[]) {
    const [top, ...others] = new Set(directories.map(workTreeOf));
    if (top === undefined || others.length > 0)
      throw new Refusal('--commit needs the files to be in one git work tree.');
    this.#top = top;
    try {
      this.#gitDirectory = git(top, ['rev-parse', '--absolute-git-dir']).trim();
      git(top, ['var', 'GIT_AUTHOR_IDENT']);
      git(top, ['var', 'GIT_COMMITTER_IDENT']);
      requireUnlocked(this.#gitDirectory);
    } catch (error) {
      throw new Refusal(`--commit: ${causeOf(error)}`);
    }
    this.#pending = new Pending(top, this.#gitDirectory);
    if (git(top, ['rev-parse', '--revs-only', 'HEAD']) === '')
      throw new Refusal('--commit needs a first commit to build on.');
    if (UNFINISHED.some((name) => existsSync(join(this.#gitDirectory, name)))) {
      throw new Refusal('--commit: finish the merge, cherry-pick or revert that is under way first.');
    }
  }

  /** To be called before the changes are made. Adds to what an interrupted run left uncommitted. */
  announce(changes: readonly Change[], renames: readonly Rename[]): void {
    this.#pending.add(changes, renames);
  }

  /** Commits those of the announced changes that were made: the renames, then the contents. Gives the hashes. */
  commitAnnounced(): string[] {
    const { names, renames } = this.#pending.made();
    const commits = this.#commit(renames, names, CONTENT_MESSAGE);
    this.#pending.clear();
    return commits;
  }

  /** Commits these files, given by absolute path, as they are on the disk. */
  commitFiles(paths: readonly string[], message: string): string[] {
    return this.#commit(
      new Map(),
      paths.map((path) => displayPath(path, this.#top)),
      message,
    );
  }

  /** Throws an Obstacle. */
  #commit(renames: ReadonlyMap<string, string>, names: readonly string[], message: string): string[] {
    try {
      return names.length === 0 ? [] : this.#makeCommits(renames, names, message);
    } catch (cause) {
      throw new Obstacle(
        `The files are changed, but git could not commit them: ${causeOf(cause).replace(/\.$/, '')}.\n` +
          'Remove the cause and run the same command again: it makes the commits.',
        { cause },
      );
    }
  }

  #makeCommits(renames: ReadonlyMap<string, string>, names: readonly string[], message: string): string[] {
    const top = this.#top;
    const index = join(this.#gitDirectory, 'flowshift-index');
    const staged = (args: string[], input?: string): string =>
      git(top, args, { input, env: { GIT_INDEX_FILE: index } });
    const head = git(top, ['rev-parse', 'HEAD']).trim();
    const signing =
      git(top, ['config', '--type=bool', '--default=false', 'commit.gpgsign']).trim() === 'true'
        ? ['-S']
        : [];
    const commits: string[] = [];
    const commitIfChanged = (text: string): void => {
      const [parent, tree] = [commits.at(-1) ?? head, staged(['write-tree']).trim()];
      if (tree === git(top, ['rev-parse', `${parent}^{tree}`]).trim()) return;
      commits.push(git(top, ['commit-tree', ...signing, '-p', parent, tree], { input: `${text}\n` }).trim());
    };
    const update = ['update-index', '--add', '--remove', '-z', '--stdin'];
    const list = names.map((name) => `${name}\0`).join('');
    try {
      // A killed run may have left the lock on this index, which nothing else uses.
      rmSync(`${index}.lock`, { force: true });
      staged(['read-tree', head]);
      const moves = recordsOf(staged(['ls-files', '--stage', '-z'])).map((record) => {
        const [, mode, blob = '', from = ''] = /^(\d+) (\w+) \d\t(.*)$/s.exec(record) ?? [];
        const to = renames.get(from);
        return to === undefined ? '' : `0 ${blob}\t${from}\0${mode} ${blob}\t${to}\0`;
      });
      staged(['update-index', '-z', '--index-info'], moves.join(''));
      commitIfChanged(RENAME_MESSAGE);
      staged(update, list);
      commitIfChanged(message);
    } finally {
      rmSync(index, { force: true });
    }
    requireUnlocked(this.#gitDirectory);
    const last = commits.at(-1);
    if (last) {
      observerOf(top)?.willCommit(commits);
      const reason = `flowshift: ${message.split('\n')[0]}`;
      git(top, ['update-ref', '-m', reason, 'HEAD', last, head], { detached: true });
    }
    git(top, update, { input: list, detached: true });
    return commits;
  }
}
