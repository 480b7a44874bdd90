// The entry of the thread that verifies drafts. It answers with the number of each that is right.
import { workerData, type MessagePort } from 'node:worker_threads';
import { verifySameRuntime } from '../../core/verify/verify';
import type { NumberedRevision } from './verifier';

const port = workerData as MessagePort;

port.on('message', ({ path, original, text, number }: NumberedRevision) => {
  try {
    verifySameRuntime(original, text, path);
    port.postMessage(number);
  } catch {
    // The main thread verifies this one too, and reports what is wrong.
  }
});
