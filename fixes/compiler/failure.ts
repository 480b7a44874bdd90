// When a run cannot go on: memory runs out, or a compiler dies.
import { getHeapSpaceStatistics, getHeapStatistics } from 'node:v8';
import { causeOf, codeOf, Refusal } from '../../core/errors';

/** The repairs have written nothing by then. */
export class CompilerFailure extends Refusal {
  constructor(what: string) {
    super(`${what} No repair was written. Run the same command again, and it goes on from here.`);
  }
}

/** Node ends without a word of ours once its heap is full, so a run stops short of that. */
const FULL_HEAP = 0.85;
/** The part of the limit that is kept for new objects, and cannot hold what lasts. */
const YOUNG_BYTES = 48 * 2 ** 20;

export function checkMemory(): void {
  const limit = getHeapStatistics().heap_size_limit - YOUNG_BYTES;
  const lasting = getHeapSpaceStatistics().filter(({ space_name: name }) => !name.startsWith('new_'));
  if (lasting.reduce((sum, space) => sum + space.space_used_size, 0) < limit * FULL_HEAP) return;
  const megabytes = Math.round(limit / 2 ** 20);
  throw new CompilerFailure(
    `Memory ran out: Node allows itself ${megabytes} MB. Allow more with NODE_OPTIONS=--max-old-space-size=${megabytes * 2}.`,
  );
}

/** Whether an error says that the native compiler's process is gone. */
export const isCompilerDeath = (error: unknown): boolean =>
  ['EPIPE', 'ECONNRESET', 'EBADF'].includes(codeOf(error) ?? '') || /^Unexpected EOF/.test(causeOf(error));

export const compilerDeath = (): CompilerFailure =>
  new CompilerFailure(
    'The TypeScript compiler died. Unless it printed a cause above, the system ended it because memory ran out.',
  );

/** The native compiler answers with its own stack trace when it meets a fault in itself. */
export function compilerPanicOf(error: unknown): CompilerFailure | undefined {
  const [, cause] = /^panic: (.*)/.exec(causeOf(error)) ?? [];
  return cause === undefined ? undefined : new CompilerFailure(`The TypeScript compiler crashed: ${cause}.`);
}

/** For work that the run can do without: the checker may fail on one odd node. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (isCompilerDeath(error)) throw error;
    return undefined;
  }
}
