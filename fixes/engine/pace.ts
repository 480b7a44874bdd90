// Long work goes in batches of files. Between two, the run can be stopped, shows its progress and frees memory.
import { setImmediate } from 'node:timers/promises';
import type { Controls, Progress } from '../../core/progress';
import { checkMemory } from '../compiler/failure';

/** About 60,000 lines. */
const BATCH_LENGTH = 2_500_000;

function batchesOf<File extends { original: string }>(files: readonly File[]): File[][] {
  const batches: File[][] = [];
  let length = Infinity;
  for (const file of files) {
    if (length > BATCH_LENGTH) {
      batches.push([]);
      length = 0;
    }
    batches.at(-1)?.push(file);
    length += file.original.length;
  }
  return batches;
}

export class Pace {
  /** The length of the files that were worked on since memory was last freed. */
  #held = 0;

  constructor(
    private readonly controls: Controls,
    private readonly release: () => void,
    /** Whether the project is so small that all of its syntax trees may stay. */
    private readonly isSmall: boolean,
  ) {}

  static over(files: readonly { original: string }[], controls: Controls, release: () => void): Pace {
    return new Pace(controls, release, batchesOf(files).length <= 2);
  }

  /** Lets the event loop run, which is where Ctrl-C arrives. */
  async pause(progress: Progress): Promise<void> {
    this.controls.onProgress?.(progress);
    await setImmediate();
    this.controls.signal?.throwIfAborted();
    checkMemory();
  }

  /** `work` must keep no node, symbol or type. */
  async inBatches<File extends { original: string }>(
    phase: string,
    files: readonly File[],
    work: (batch: File[]) => void | Promise<void>,
  ): Promise<void> {
    let done = 0;
    for (const batch of batchesOf(files)) {
      if (done === 0) this.controls.onProgress?.({ phase, done, total: files.length });
      await work(batch);
      for (const { original } of batch) this.#held += original.length;
      if (!this.isSmall && this.#held > BATCH_LENGTH) {
        this.release();
        this.#held = 0;
      }
      await this.pause({ phase, done: (done += batch.length), total: files.length });
    }
  }
}
