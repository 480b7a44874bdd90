// The entry of the thread that verifies drafts. It answers with the number of each that is right.
import { constants, setPriority } from 'node:os';
import { workerData, type MessagePort } from 'node:worker_threads';
import { verifySameRuntime } from '../../core/verify/verify';
import type { NumberedRevision } from './verifier';

const port = workerData as MessagePort;

// Nothing waits for this thread, so it yields to the compiler. Elsewhere, this would slow the whole process.
if (process.platform === 'linux') setPriority(constants.priority.PRIORITY_LOW);

port.on('message', ({ path, original, text, number }: NumberedRevision) => {
  try {
    verifySameRuntime(original, text, path);
    port.postMessage(number);
  } catch {
    // The main thread verifies this one too, and reports what is wrong.
  }
});
