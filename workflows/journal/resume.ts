// Opens a folder's journal, and decides how much of an earlier run still stands.
import { join } from 'node:path';
import { causeOf, Refusal } from '../../core/errors';
import { gitIfPossible, recordsOf, requireCommitted, workTreeOf } from '../../disk/git';
import { observing } from '../../disk/observer';
import { displayPath, isJavaScriptPath, isWithin } from '../../disk/paths';
import { History, type Entry } from './history';
import { Journal, type Steps } from './journal';
import { lock } from './lock';
import { bytesAt, hashOfBytes, Store, versionOf } from './store';
import { undo } from './undo';

export interface JournalOptions<T> {
  /** The folder that is migrated. Each has a journal of its own. */
  directory: string;
  /** The top of the project, for where there is no work tree. */
  root: string;
  cwd: string;
  force: boolean | undefined;
  /** Whether a run that ends with this result leaves uncommitted work for the same command to add to. */
  goesOn(result: T): boolean;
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
  { cwd, force }: JournalOptions<T>,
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
  if (!force)
    requireCommitted(
      edited.map(({ name }) => join(root, name)),
      cwd,
    );
  const isOutdated =
    found.some(({ name, version }) => history.isTakenBack(name, version)) ||
    [...committed].some((name) => history.files.has(name) || isJavaScriptPath(name));

  const { loose, commits } = history.position;
  await undo(
    loose.filter((writes) => !writes.some(({ name }) => committed.has(name))),
    root,
    store,
  );
  const journal = new Journal(root, store, history);
  journal.log({
    kind: 'run',
    head,
    ...(isOutdated ? { commits: [], done: [] } : { commits, done: [...history.done] }),
  });
  return journal;
}

/** In git's own folder, where no commit can take it in. */
function placeOf(directory: string, top: string | undefined): string {
  const gitDirectory = top && gitIfPossible(top, ['rev-parse', '--absolute-git-dir'])?.trim();
  if (!top || !gitDirectory) return join(directory, '.flowshift-migration');
  return join(gitDirectory, `flowshift-migration-${hashOfBytes(displayPath(directory, top))}`);
}

/** Runs a migration under its journal, which is kept for the next run only if there is something to go on from. */
export async function withJournal<T>(
  options: JournalOptions<T>,
  work: (steps: Steps) => Promise<T>,
): Promise<T> {
  const top = workTreeOf(options.directory);
  const root = top ?? options.root;
  let store: Store<Entry>;
  let unlock: () => void;
  try {
    store = new Store(placeOf(options.directory, top));
    unlock = lock(store.directory);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(`Cannot keep the journal of the migration: ${causeOf(error)}`, { cause: error });
  }
  try {
    const journal = await resume(store, root, options);
    const result = await observing(root, journal, () => work(journal)).catch((error: unknown) => {
      if (journal.isEmpty) store.remove();
      throw error;
    });
    if (options.goesOn(result) && !journal.isEmpty) journal.log({ kind: 'ended' });
    else store.remove();
    return result;
  } finally {
    unlock();
  }
}
