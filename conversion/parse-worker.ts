// The entry of the thread that parses ahead.
import { parentPort } from 'node:worker_threads';
import { copyOfTree } from '../core/flow-deserializer';
import { parseEncoded } from '../core/flow-wasm';
import type { ParsedAhead, ParseJob } from './parse-ahead';

// Loads the parser while the main thread reads the files.
parseEncoded('', '', () => {});

parentPort?.once('message', ({ files, claims, results }: ParseJob) => {
  for (const [index, { path, text }] of files.entries()) {
    if (Atomics.exchange(claims, index, 1) === 1) continue;
    try {
      const tree = parseEncoded(text, path, copyOfTree);
      const buffers = [tree.words.buffer, tree.offsets.buffer, tree.strings.buffer] as ArrayBuffer[];
      results.postMessage({ index, tree } satisfies ParsedAhead, buffers);
    } catch {
      // The main thread parses this file too, and reports what goes wrong.
    }
  }
});
