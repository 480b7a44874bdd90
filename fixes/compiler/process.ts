// Starts the native compiler, with its garbage collector set for the size of the project.
import { statSync } from 'node:fs';
import type { API, APIOptions } from 'typescript-native/sync';
import type { Overlay } from './config';

/** About 250,000 lines. */
const LARGE_BYTES = 10_000_000;
/** By how many percent the heap may grow between collections: a small one buys time, a large one saves memory. */
const GROWTH = { small: '300', large: '40' };

function bytesOf(paths: readonly string[], overlay: Overlay): number {
  const sizeOf = (path: string): number =>
    overlay.get(path)?.length ?? statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  return [...new Set([...paths, ...overlay.keys()])].reduce((sum, path) => sum + sizeOf(path), 0);
}

export function startCompiler(
  Client: typeof API,
  options: APIOptions,
  paths: readonly string[],
  overlay: Overlay,
): API {
  if (process.env.GOGC !== undefined) return new Client(options);
  // The client has no option for the environment of its process, and starts that at once.
  process.env.GOGC = bytesOf(paths, overlay) > LARGE_BYTES ? GROWTH.large : GROWTH.small;
  try {
    return new Client(options);
  } finally {
    delete process.env.GOGC;
  }
}

export function closeCompiler(api: API | undefined): void {
  try {
    api?.close();
  } catch {
    // It has died, and the error that says so is on its way.
  }
}
