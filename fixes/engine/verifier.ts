// Verifies drafts on a second thread while the repairs go on. Nothing waits for it: what it has not found right
// by the time that the answer is needed, the main thread verifies itself.
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';

export interface Revision {
  path: string;
  original: string;
  text: string;
}

export type NumberedRevision = Revision & { number: number };

export class Verifier {
  readonly #worker: Worker;
  readonly #port: MessagePort;
  /** The last text that was sent of each file. */
  readonly #sent = new Map<string, { text: string; number: number }>();
  readonly #passed = new Set<number>();
  #count = 0;

  constructor() {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    this.#worker = new Worker(require.resolve('#verifier-worker'), {
      workerData: port2,
      transferList: [port2],
    });
    this.#worker.on('error', () => {});
  }

  submit(revision: Revision): void {
    const { path, text } = revision;
    if (this.#sent.get(path)?.text === text) return;
    const number = this.#count++;
    this.#sent.set(path, { text, number });
    this.#port.postMessage({ ...revision, number } satisfies NumberedRevision);
  }

  /** Whether the text is known by now to run as the original does. */
  hasPassed(path: string, text: string): boolean {
    for (let reply; (reply = receiveMessageOnPort(this.#port));) this.#passed.add(reply.message as number);
    const sent = this.#sent.get(path);
    return sent?.text === text && this.#passed.has(sent.number);
  }

  stop(): void {
    this.#port.close();
    void this.#worker.terminate();
  }
}
