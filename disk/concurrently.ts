/** Most of a write is waiting for the disk, which serves many at once. */
const CONCURRENT_WRITES = 32;

/** Once the signal is aborted, the writes under way are finished and no more are begun. */
export async function writeConcurrently<Item>(
  items: readonly Item[],
  write: (item: Item) => Promise<void>,
  signal?: AbortSignal,
): Promise<void> {
  const queue = items.values();
  const drain = async (): Promise<void> => {
    for (const item of queue) if (!signal?.aborted) await write(item);
  };
  await Promise.all(Array.from({ length: CONCURRENT_WRITES }, drain));
}
