// The project's TypeScript 4, 5 or 6 as the arbiter. On a thread of its own it can be stopped, and has its own heap.
import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { causeOf, codeOf } from '../../core/errors';
import type { Controls } from '../../core/progress';
import type { Compilation } from './compilation';
import { CompilerFailure } from './failure';
import type { OlderReply, OlderRequest, OlderSetup } from './older-worker';
import type { Arbiter } from './verdict';

/** These compilers hold about 60 bytes for each character of source. */
const heapMegabytesFor = (length: number): number => Math.max(4096, Math.ceil(length / 10_000));
/** Enough for any file that the native compiler has read. */
const STACK_MEGABYTES = 200;

export function olderArbiter(
  setup: OlderSetup & { version: string; length: number },
  drafts: Compilation,
  { signal, onProgress }: Controls,
): Arbiter {
  const name = `The project's TypeScript ${setup.version}`;
  const worker = new Worker(require.resolve('#older-worker'), {
    workerData: setup,
    resourceLimits: { maxOldGenerationSizeMb: heapMegabytesFor(setup.length), stackSizeMb: STACK_MEGABYTES },
  });
  const replies = on(worker, 'message', { signal, close: ['exit'] }) as AsyncIterator<[OlderReply]>;
  const sent = new Map<string, string | undefined>();
  return {
    async check() {
      const changes: OlderRequest = [...drafts.overlay].filter(
        ([path, text]) => !sent.has(path) || sent.get(path) !== text,
      );
      for (const [path, text] of changes) sent.set(path, text);
      worker.postMessage(changes);
      try {
        for (let next; !(next = await replies.next()).done;) {
          const [reply] = next.value;
          if ('verdict' in reply) return reply.verdict;
          onProgress?.({ phase: `Checking with TypeScript ${setup.version}`, ...reply.progress });
        }
      } catch (error) {
        signal?.throwIfAborted();
        const isMemory = codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY';
        throw new CompilerFailure(
          isMemory ? `${name} ran out of memory.` : `${name} died: ${causeOf(error)}.`,
        );
      }
      throw new CompilerFailure(`${name} ended without an answer.`);
    },
    async close() {
      await worker.terminate();
    },
  };
}
