// A second thread parses ahead of the main one, and then verifies behind it. Unlike a pool of converters, it has
// little to warm up, so it pays on projects that are too small for one.
import { setTimeout } from 'node:timers/promises';
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import { buffersOf, copyOfTree, type EncodedTree } from '../core/flow-deserializer';
import type { TreeSupply } from '../core/flow-parser';
import { parseEncoded } from '../core/flow-wasm';
import type { Source } from '../core/source';
import { verifyConversion, type Output } from '../core/verify/verify';
import type { Project } from '../project/project';
import { claim, sharedStates, State } from './shared-states';

export interface Job {
  files: { path: string; text: string }[];
  /** How far each file's parse is, and its verification. */
  parses: Int32Array;
  verifications: Int32Array;
  /** Carries a `Parsed` for each file one way, and a `ToVerify` the other. */
  port: MessagePort;
}

export interface Parsed {
  index: number;
  tree: EncodedTree;
}

export interface ToVerify extends Parsed {
  output: Output;
}

/** What the other thread has not begun on, the main one does itself. So its death costs time and nothing else. */
export class SecondThread {
  readonly #worker = new Worker(require.resolve('./second-worker'));
  readonly #job: Omit<Job, 'port'>;
  readonly #port: MessagePort;
  readonly #indexes: ReadonlyMap<string, number>;
  readonly #trees = new Map<number, EncodedTree>();
  readonly #handedOver = new Map<number, { path: string; output: Output }>();
  #isAlive = true;

  constructor(
    private readonly project: Project,
    paths: readonly string[],
  ) {
    this.#worker.on('error', () => {}).on('exit', () => (this.#isAlive = false));
    const files = paths.flatMap((path) => {
      const text = project.sources.textOf(path);
      // A guess: most other files need no parse.
      return text?.includes('@flow') ? [{ path, text }] : [];
    });
    this.#indexes = new Map(files.map(({ path }, index) => [path, index]));
    this.#job = { files, parses: sharedStates(files.length), verifications: sharedStates(files.length) };
    const { port1, port2: port } = new MessageChannel();
    this.#port = port1;
    this.#worker.postMessage({ ...this.#job, port } satisfies Job, [port]);
  }

  #indexOf(path: string, text: string): number | undefined {
    const index = this.#indexes.get(path);
    return index !== undefined && this.#job.files[index]?.text === text ? index : undefined;
  }

  trees: TreeSupply = (text, path) => {
    const index = this.#indexOf(path, text);
    if (index === undefined || this.#handedOver.has(index)) return undefined;
    claim(this.#job.parses, index);
    while (!this.#trees.has(index)) {
      const parsed = receiveMessageOnPort(this.#port)?.message as Parsed | undefined;
      if (parsed) this.#trees.set(parsed.index, parsed.tree);
      else this.#trees.set(index, parseEncoded(text, path, copyOfTree));
    }
    return this.#trees.get(index);
  };

  /** Verifies now, or by the end of `finish`. */
  verify = (source: Source, output: Output): void => {
    const index = this.#indexOf(source.path, source.text);
    const tree = this.#trees.get(index ?? -1);
    if (index === undefined || !tree) return verifyConversion(source, output);
    this.#trees.delete(index);
    this.#handedOver.set(index, { path: source.path, output });
    this.#port.postMessage({ index, tree, output } satisfies ToVerify, buffersOf(tree));
  };

  /** Joins in from the far end. Gives the files that were not found right, which are to be converted again. */
  async finish(): Promise<string[]> {
    const { verifications } = this.#job;
    const handedOver = [...this.#handedOver];
    const stateOf = (index: number): number => Atomics.load(verifications, index);
    for (const [index, { path, output }] of handedOver.toReversed())
      claim(verifications, index, () => verifyConversion(this.project.sources.parse(path), output));
    while (this.#isAlive && handedOver.some(([index]) => stateOf(index) === State.begun)) await setTimeout(1);
    return handedOver.flatMap(([index, { path }]) => (stateOf(index) === State.done ? [] : path));
  }

  stop(): void {
    this.#port.close();
    void this.#worker.terminate();
  }
}
