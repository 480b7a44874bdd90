// Node ends without a word of ours once its heap is full, so long work stops short of that.
import { getHeapSpaceStatistics, getHeapStatistics } from 'node:v8';

const FULL_HEAP = 0.85;
/** The part of the limit that is kept for new objects, and cannot hold what lasts. */
const YOUNG_BYTES = 48 * 2 ** 20;

/** What to tell the user, if the heap is all but full. */
export function memoryShortage(): string | undefined {
  const limit = getHeapStatistics().heap_size_limit - YOUNG_BYTES;
  const lasting = getHeapSpaceStatistics().filter(({ space_name: name }) => !name.startsWith('new_'));
  if (lasting.reduce((sum, space) => sum + space.space_used_size, 0) < limit * FULL_HEAP) return undefined;
  const megabytes = Math.round(limit / 2 ** 20);
  return `Memory ran out: Node allows itself ${megabytes} MB. Allow more with NODE_OPTIONS=--max-old-space-size=${megabytes * 2}.`;
}
