// Opens a folder's journal, and decides how much of an earlier run still stands.
import { join, relative } from 'node:path';
import { causeOf, Refusal } from '../../core/errors';
import { gitIfPossible, recordsOf, requireCommitted, workTreeOf } from '../../disk/git';
import { observing } from '../../disk/observer';
import { displayPath, isJavaScriptPath, isWithin } from '../../disk/paths';
import { findRoot } from '../../project/root';
import type { WritingOptions } from '../options';
import { History, type Entry } from './history';
import { Journal, UNRECORDED, type Steps } from './journal';
import { lock } from './lock';
import { bytesAt, hashOfBytes, Store, versionOf } from './store';
import { undo } from './undo';

export interface JournalOptions<T> extends WritingOptions {
  /** Each command has a journal of its own for each folder. */
  command: 'migrate' | 'setup';
  directory: string;
  cwd: string;
  /** Whether a run that ends with this result leaves uncommitted work for the same command to add to. */
  goesOn(result: T): boolean;
}

interface Place {
  store: Store<Entry>;
  root: string;
  isInGit: boolean;
  unlock(): void;
}

function historyIn(store: Store<Entry>, root: string): History {
  const history = new History();
  try {
    for (const entry of store.entries()) history.add(entry);
    if ([...history.files.keys()].every((name) => isWithin(root, join(root, name)))) return history;
  } catch (error) {
    // Entries of another shape make a journal useless, and must not make it an obstacle.
    if (!(error instanceof TypeError)) throw error;
  }
  store.forget();
  return new History();
}

/** The files that other people's commits have changed since the run. All of the run's, if git cannot tell. */
function committedSince({ position, files }: History, head: string | undefined, root: string): Set<string> {
  if (position.head === head) return new Set();
  const isHash = /^[\da-f]+$/.test(position.head ?? '');
  const range = ['diff-tree', '-r', '-z', '--name-only', position.head ?? '', 'HEAD'];
  const names = isHash ? gitIfPossible(root, range) : undefined;
  return new Set(names === undefined ? files.keys() : recordsOf(names));
}

async function resume<T>(
  store: Store<Entry>,
  root: string,
  { cwd, force, signal }: JournalOptions<T>,
): Promise<Journal> {
  const head = gitIfPossible(root, ['rev-parse', '--verify', '--quiet', 'HEAD'])?.trim();
  let history = historyIn(store, root);
  history.settle(head);
  const committed = committedSince(history, head, root);
  if (history.hasEnded && [...committed].some((name) => history.files.has(name))) {
    store.forget();
    history = new History();
  }

  const found = [...history.files].map(([name, { original }]) => {
    return { name, original, version: versionOf(bytesAt(join(root, name))) };
  });
  const edited = found.filter(
    ({ name, original, version }) =>
      version !== null && version !== original && !history.isOwn(name, version),
  );
  if (!force && !history.hasEnded)
    requireCommitted(
      edited.map(({ name }) => join(root, name)),
      cwd,
    );
  const isOutdated =
    found.length === 0 ||
    found.some(({ name, version }) => history.isTakenBack(name, version)) ||
    [...committed].some((name) => history.files.has(name) || isJavaScriptPath(name));

  const { loose, commits } = history.position;
  await undo(
    loose.filter((writes) => !writes.some(({ name }) => committed.has(name))),
    root,
    store,
  );
  const journal = new Journal(root, store, history, signal);
  journal.log({
    kind: 'run',
    head,
    ...(isOutdated ? { commits: [], done: [] } : { commits, done: [...history.done] }),
  });
  return journal;
}

/** In git's own folder, where no commit can take it in. `root` is what its files are named from. */
function placeOf<T>({ command, directory, cwd }: JournalOptions<T>): Place {
  const top = workTreeOf(directory);
  const gitDirectory = top && gitIfPossible(top, ['rev-parse', '--absolute-git-dir'])?.trim();
  const isInGit = Boolean(top && gitDirectory);
  const store = new Store<Entry>(
    top && gitDirectory
      ? join(gitDirectory, `flowshift-${command}-${hashOfBytes(displayPath(directory, top))}`)
      : join(directory, `.flowshift-${command}`),
  );
  const unlock = lock(store.directory);
  // Outside git the top of a project goes by files, such as .flowconfig, that the migration removes.
  const way = store.readResult('root')?.value ?? relative(directory, top ?? findRoot(directory, cwd));
  store.saveResult('root', way);
  return { store, root: join(directory, String(way)), isInGit, unlock };
}

function requirePlace<T>(options: JournalOptions<T>): Place {
  try {
    return placeOf(options);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(`Cannot keep a journal of the changes: ${causeOf(error)}.`, { cause: error });
  }
}

/** Runs a workflow under its journal, which is kept for the next run only if there is something to go on from. */
export async function withJournal<T>(
  options: JournalOptions<T>,
  work: (steps: Steps) => Promise<T>,
): Promise<T> {
  if (options.dryRun) return work(UNRECORDED);
  const { store, root, isInGit, unlock } = requirePlace(options);
  let journal: Journal | undefined;
  try {
    const opened = (journal = await resume(store, root, options));
    const result = await observing(root, opened, () => work(opened));
    if (isInGit && opened.hasChanges && options.goesOn(result)) {
      opened.log({ kind: 'ended' });
      store.dropCopies();
    } else store.remove();
    return result;
  } finally {
    unlock();
    if (journal?.isEmpty) store.remove();
  }
}
