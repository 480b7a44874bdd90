// Runs the Flow parser on a second thread while the main one converts. Unlike a pool of converters, it has
// next to nothing to warm up, so it pays on projects that are too small for one.
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { EncodedTree } from '../core/flow-deserializer';
import type { TreeSupply } from '../core/flow-parser';
import type { Project } from '../project/project';

export interface ParseJob {
  files: { path: string; text: string }[];
  /** For each file, 1 once either thread has begun on it. */
  claims: Int32Array;
  /** Takes a `ParsedAhead` for each file. */
  results: MessagePort;
}

export interface ParsedAhead {
  index: number;
  tree: EncodedTree;
}

/** The main thread never waits: what is not ready when it is wanted, it parses itself. */
export function parseAhead(project: Project, paths: readonly string[]): { trees: TreeSupply; stop(): void } {
  const worker = new Worker(require.resolve('./parse-worker'));
  // So its death costs time and nothing else.
  worker.on('error', () => {});
  const files = paths.flatMap((path) => {
    const text = project.sources.textOf(path);
    // A guess: most other files need no parse.
    return text?.includes('@flow') ? [{ path, text }] : [];
  });
  const claims = new Int32Array(new SharedArrayBuffer(files.length * Int32Array.BYTES_PER_ELEMENT));
  const { port1: inbox, port2: results } = new MessageChannel();
  worker.postMessage({ files, claims, results } satisfies ParseJob, [results]);

  const indexes = new Map(files.map(({ path }, index) => [path, index]));
  const ready = new Map<number, EncodedTree>();
  return {
    trees(text, path) {
      const index = indexes.get(path);
      if (index === undefined || files[index]?.text !== text) return undefined;
      Atomics.store(claims, index, 1);
      while (!ready.has(index)) {
        const parsed = receiveMessageOnPort(inbox)?.message as ParsedAhead | undefined;
        if (!parsed) break;
        ready.set(parsed.index, parsed.tree);
      }
      const tree = ready.get(index);
      ready.delete(index);
      return tree;
    },
    stop() {
      inbox.close();
      void worker.terminate();
    },
  };
}
