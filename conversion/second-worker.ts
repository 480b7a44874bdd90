// The entry of the second thread.
import { parentPort } from 'node:worker_threads';
import { buffersOf, copyOfTree } from '../core/flow-deserializer';
import { withTreesFrom } from '../core/flow-parser';
import { parseEncoded } from '../core/flow-wasm';
import { parseSource } from '../core/source';
import { verifyConversion } from '../core/verify/verify';
import type { Job, Parsed, ToVerify } from './second-thread';
import { claim } from './shared-states';

// Loads the parser while the main thread reads the files.
parseEncoded('', '', () => {});

parentPort?.once('message', ({ files, parses, verifications, port }: Job) => {
  for (const [index, { path, text }] of files.entries()) {
    claim(parses, index, () => {
      const tree = parseEncoded(text, path, copyOfTree);
      port.postMessage({ index, tree } satisfies Parsed, buffersOf(tree));
    });
  }
  port.on('message', ({ index, tree, output }: ToVerify) => {
    claim(verifications, index, () => {
      const { path, text } = files[index] as Job['files'][number];
      const source = withTreesFrom(
        (input) => (input === text ? tree : undefined),
        () => parseSource(text, path),
      );
      verifyConversion(source, output);
    });
  });
});
