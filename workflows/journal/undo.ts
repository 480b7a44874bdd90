// Takes back what an unfinished step wrote, so that it runs again on the very files that it first saw.
import { dirname, join } from 'node:path';
import { decode } from '../../disk/encoding';
import { applyChanges, removeStaleTemporaries, type Change } from '../../disk/write';
import type { Entry, Write } from './history';
import { bytesAt, versionOf, type Store } from './store';

/** Most of a write is waiting for the disk, which serves many at once. */
const BATCH = 32;

/** Undefined if the file has been edited since, or its copy is lost. */
function inverseOf(write: Write, root: string, store: Store<Entry>): Change[] | undefined {
  const { name, before, copy, after } = write;
  const path = join(root, name);
  const bytes = bytesAt(path);
  if (versionOf(bytes) === before) return [];
  if (!after.includes(versionOf(bytes))) return undefined;
  const file = bytes && { path, ...decode(bytes), mode: copy?.mode };
  if (!copy) return file ? [{ kind: 'remove', file }] : [];
  const saved = store.readCopy(copy, before);
  if (!saved) return undefined;
  const original = { path, ...decode(saved), mode: copy.mode };
  if (!file) return [{ kind: 'create', file: original }];
  return [{ kind: 'replace', file, text: original.text, encoding: original.encoding }];
}

/** Changes that were made together are taken back together or not at all, and removals come last. */
async function undoTogether(writes: readonly Write[], root: string, store: Store<Entry>): Promise<void> {
  const inverses = writes.map((write) => inverseOf(write, root, store));
  if (inverses.includes(undefined)) return;
  const isLast = ({ kind }: Change): number => Number(kind === 'remove');
  await applyChanges(inverses.flatMap((changes) => changes ?? []).sort((a, b) => isLast(a) - isLast(b)));
}

/** It can itself be stopped at any point, and done again. Throws a FileError. */
export async function undo(groups: readonly Write[][], root: string, store: Store<Entry>): Promise<void> {
  new Set(groups.flat().map(({ name }) => dirname(join(root, name)))).forEach(removeStaleTemporaries);
  let batch: Write[][] = [];
  const finishBatch = async (): Promise<void> => {
    await Promise.all(batch.map((writes) => undoTogether(writes, root, store)));
    batch = [];
  };
  for (const writes of groups.toReversed()) {
    const overlaps = batch.flat().some((other) => writes.some(({ name }) => name === other.name));
    if (overlaps || batch.length === BATCH) await finishBatch();
    batch.push(writes);
  }
  await finishBatch();
}
