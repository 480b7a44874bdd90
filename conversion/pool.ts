// Converts many files in memory: in this thread, or on a pool of workers when that pays.
import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Piscina } from 'piscina';
import { Converter, type Attempt, type ConverterOptions } from './converter';
import { causeOf, Refusal } from '../core/errors';
import { memoryShortage } from '../core/memory';
import { FileError } from '../disk/errors';
import { failureOf } from './failure';
import { withTreesFrom } from '../core/flow-parser';
import { SecondThread } from './second-thread';
import type { WorkerData } from './worker';
import type { Project } from '../project/project';

export interface PoolOptions extends ConverterOptions {
  /** How many threads convert. 1 is the main thread alone; by default it follows the amount of work. */
  workers?: number;
  signal?: AbortSignal;
}

/** Each worker loads and warms up its own compiler and parses its own copy of shared modules. */
const BYTES_PER_WORKER = 4_000_000;
const PRETTIER_COST = 8;
/** Each takes about 250 MB. */
const MAX_WORKERS = 4;
/** Neighbours import the same modules, so they go to one worker together. */
const MAX_BATCH = 32;
/** From a limit of 2 GB, V8 lets a heap grow to four times what is live before it collects. */
const WORKER_LIMITS = { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 48 };
/** A larger file could exhaust a worker's heap, so the main thread converts it. */
const MAX_WORKER_FILE_BYTES = 2_000_000;
/** With less, the main thread is all but done by the time that a second one has started. */
const MIN_BYTES_FOR_SECOND_THREAD = 300_000;

const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0;
const totalSizeOf = (paths: readonly string[]): number => paths.reduce((sum, path) => sum + sizeOf(path), 0);

function paysForSecondThread(paths: readonly string[], { workers }: PoolOptions): boolean {
  return (
    workers === undefined && availableParallelism() > 1 && totalSizeOf(paths) >= MIN_BYTES_FOR_SECOND_THREAD
  );
}

function workersFor(paths: readonly string[], { workers, prettier }: PoolOptions): number {
  if (workers !== undefined) return Math.min(workers, paths.length);
  const affordable = Math.floor((totalSizeOf(paths) * (prettier ? PRETTIER_COST : 1)) / BYTES_PER_WORKER);
  return Math.min(affordable, availableParallelism(), MAX_WORKERS, paths.length);
}

/** A worker that dies takes its batch with it. Each of those files gets another try alone, to find the cause. */
async function runBatch(pool: Piscina, paths: readonly string[], isRetry = false): Promise<Attempt[]> {
  try {
    return (await pool.run(paths)) as Attempt[];
  } catch (error) {
    if (!isRetry) return (await Promise.all(paths.map((path) => runBatch(pool, [path], true)))).flat();
    const hint = 'The file was left as it was. Run the command again with `--workers 1`.';
    const death = new FileError('worker-died', `The worker converting it died: ${causeOf(error)}`, hint);
    return paths.map((path) => ({ path, ...failureOf(death) }));
  }
}

async function runOnWorkers(
  paths: readonly string[],
  count: number,
  workerData: WorkerData,
  onDone: (attempts: Attempt[]) => void,
  signal?: AbortSignal,
): Promise<void> {
  const { Piscina } = require('piscina') as typeof import('piscina');
  const pool = new Piscina({
    filename: require.resolve('./worker'),
    name: 'attemptBatch',
    minThreads: count,
    maxThreads: count,
    resourceLimits: WORKER_LIMITS,
    workerData,
  });
  // A worker that dies while idle is replaced, and has cost nothing.
  pool.on('error', () => {});
  const size = Math.min(MAX_BATCH, Math.ceil(paths.length / count / 4));
  let next = 0;
  const keepBusy = async (): Promise<void> => {
    while (next < paths.length && !signal?.aborted)
      onDone(await runBatch(pool, paths.slice(next, (next += size))));
  };
  try {
    await Promise.all(Array.from({ length: count }, keepBusy));
  } finally {
    await pool.destroy();
  }
}

/**
 * Converts files, and gives what `use` makes of them in the order of `paths`. It runs while the last outputs are
 * verified, and again if one fails, so it must change nothing. Throws the signal's reason if it is aborted.
 */
export async function withAttempts<T>(
  project: Project,
  paths: readonly string[],
  options: PoolOptions,
  onProgress: (done: number) => void,
  use: (attempts: Attempt[]) => Promise<T>,
): Promise<T> {
  const { only, skip, prettier, dryRun, settings, signal } = options;
  const byPath = new Map<string, Attempt>();
  const onDone = (attempts: Attempt[]): void => {
    for (const attempt of attempts) byPath.set(attempt.path, attempt);
    onProgress(byPath.size);
    const shortage = memoryShortage();
    if (shortage) throw new Refusal(`${shortage} No file was converted. Then run the same command again.`);
  };
  const shareable = paths.filter((path) => sizeOf(path) <= MAX_WORKER_FILE_BYTES);
  const count = workersFor(shareable, options);
  if (count > 1) {
    const workerData = { project: project.options, converter: { only, skip, prettier, dryRun, settings } };
    await runOnWorkers(shareable, count, workerData, onDone, signal);
  }
  const convertAndUse = async (rest: readonly string[], second?: SecondThread): Promise<T> => {
    const converter = new Converter(project, options, second?.verify);
    for (const path of rest) {
      if (signal?.aborted) break;
      onDone([await withTreesFrom(second?.trees, () => converter.attempt(path))]);
      // Lets signals in.
      await setImmediate();
    }
    signal?.throwIfAborted();
    return use(paths.flatMap((path) => byPath.get(path) ?? []));
  };
  const rest = paths.filter((path) => !byPath.has(path));
  if (count > 1 || !paysForSecondThread(shareable, options)) return convertAndUse(rest);
  const second = new SecondThread(project, shareable);
  try {
    const result = await convertAndUse(rest, second);
    const doubtful = await second.finish();
    return doubtful.length > 0 ? await convertAndUse(doubtful) : result;
  } finally {
    second.stop();
  }
}
