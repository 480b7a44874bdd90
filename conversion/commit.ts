// `--commit`. The commits are built in an index of their own, so whatever else is staged or edited stays out of them.
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { hashOf } from '../project/marker';
import { causeOf, Refusal } from '../core/errors';
import { git, recordsOf, workTreeOf } from '../disk/git';
import { displayPath } from '../disk/paths';
import { readIfPossible } from '../disk/read';
import type { Change } from '../disk/write';

/** What is to be committed, by path from the top of the work tree. It is stored, so that a killed run can be finished. */
interface Pending {
  renames: Record<string, string>;
  /** The hash of the text that each file will have, or null if it will be gone. */
  contents: Record<string, string | null>;
}

const UNFINISHED = ['MERGE_HEAD', 'CHERRY_PICK_HEAD', 'REVERT_HEAD'];
const RENAME_MESSAGE =
  'Rename Flow files to TypeScript\n\nOnly the names change, so that git can follow each file.\nThe next commit converts the contents.';
const CONTENT_MESSAGE = 'Convert Flow types to TypeScript';

export class Committer {
  readonly #top: string;
  readonly #gitDirectory: string;

  /** Throws a Refusal if git could not commit the folders' files, so that nothing is changed in vain. */
  constructor(directories: readonly string[]) {
    const [top, ...others] = new Set(directories.map(workTreeOf));
    if (top === undefined || others.length > 0)
      throw new Refusal('--commit needs the files to be in one git work tree.');
    this.#top = top;
    try {
      this.#gitDirectory = resolve(top, git(top, ['rev-parse', '--git-dir']).trim());
      git(top, ['var', 'GIT_AUTHOR_IDENT']);
      git(top, ['var', 'GIT_COMMITTER_IDENT']);
    } catch (error) {
      throw new Refusal(`--commit: ${causeOf(error)}`);
    }
    if (git(top, ['rev-parse', '--revs-only', 'HEAD']) === '')
      throw new Refusal('--commit needs a first commit to build on.');
    if (UNFINISHED.some((name) => existsSync(join(this.#gitDirectory, name)))) {
      throw new Refusal('--commit: finish the merge, cherry-pick or revert that is under way first.');
    }
  }

  get #journal(): string {
    return join(this.#gitDirectory, 'flowshift-pending.json');
  }

  #readPending(): Pending {
    return existsSync(this.#journal)
      ? (JSON.parse(readFileSync(this.#journal, 'utf8')) as Pending)
      : { renames: {}, contents: {} };
  }

  /** To be called before the changes are made. Adds to what an interrupted run left uncommitted. */
  announce(changes: readonly Change[], renames: readonly (readonly [from: string, to: string])[]): void {
    const pending = this.#readPending();
    const nameOf = (path: string): string => displayPath(path, this.#top);
    for (const [from, to] of renames) pending.renames[nameOf(from)] = nameOf(to);
    for (const change of changes) {
      const text = change.kind === 'replace' ? change.text : change.file.text;
      pending.contents[nameOf(change.file.path)] = change.kind === 'remove' ? null : hashOf(text);
    }
    writeFileSync(`${this.#journal}.new`, JSON.stringify(pending));
    renameSync(`${this.#journal}.new`, this.#journal);
  }

  /** Commits those of the announced changes that were made: the renames, then the contents. Gives the hashes. */
  commitAnnounced(): string[] {
    const { renames, contents } = this.#readPending();
    const isMade = ([name, hash]: [string, string | null]): boolean => {
      const file = readIfPossible(join(this.#top, name));
      return file ? hashOf(file.text) === hash : hash === null;
    };
    const names = new Set(
      Object.entries(contents)
        .filter(isMade)
        .map(([name]) => name),
    );
    const made = Object.entries(renames).filter((pair) => pair.every((name) => names.has(name)));
    const commits = this.#commit(new Map(made), [...names], CONTENT_MESSAGE);
    rmSync(this.#journal, { force: true });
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

  #commit(renames: ReadonlyMap<string, string>, names: readonly string[], message: string): string[] {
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
    const last = commits.at(-1);
    if (last) git(top, ['update-ref', '-m', `flowshift: ${message.split('\n')[0]}`, 'HEAD', last, head]);
    git(top, update, { input: list });
    return commits;
  }
}
