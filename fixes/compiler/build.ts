// Checks as the `tsc` command of TypeScript 7 does. That shares the files out among several checkers, and in code
// with cycles each of them can find other errors than the one checker that answers questions.
import { readdirSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import type { FileSystemCallbacks, FileSystemEntries, serverFS } from 'typescript-native/fs';
import type { API, BuildOrchestrator, BuildOrchestratorOptions } from 'typescript-native/sync';
import { errorsAmong, type Compilation } from './compilation';
import type { Overlay } from './config';
import type { CompilerDiagnostic } from './diagnostics';
import { closeCompiler, startCompiler } from './process';

/** One release of the native compiler. Its client takes no other's `serverFS`. */
export interface Client {
  API: typeof API;
  serverFS: typeof serverFS;
}

/** The client has this method, and declares what it gives, but not the method itself. */
interface Builds {
  createBuildOrchestrator(tsconfigs: readonly string[], options: BuildOrchestratorOptions): BuildOrchestrator;
}

export const offersBuilds = (client: Client): boolean => 'createBuildOrchestrator' in client.API.prototype;

function entriesOf(directory: string, overlaid: readonly string[], overlay: Overlay): FileSystemEntries {
  const entries = readdirSync(directory, { withFileTypes: true });
  const isDirectory = (name: string): boolean =>
    statSync(posix.join(directory, name), { throwIfNoEntry: false })?.isDirectory() ?? false;
  const symlinks = entries.filter((entry) => entry.isSymbolicLink()).map(({ name }) => name);
  const directories = new Set([
    ...entries.filter((entry) => entry.isDirectory()).map(({ name }) => name),
    ...symlinks.filter(isDirectory),
  ]);
  const isGone = (path: string): boolean => overlay.has(path) && overlay.get(path) === undefined;
  const files = [...new Set([...entries.map(({ name }) => name), ...overlaid])].filter(
    (name) => !directories.has(name) && !isGone(posix.join(directory, name)),
  );
  return { files: files.sort(), directories: [...directories].sort(), symlinks };
}

/** Reads through the overlay, and writes nothing. */
function fileSystemOf(overlay: Overlay, { serverFS }: Client): FileSystemCallbacks {
  const byDirectory = new Map<string, string[]>();
  for (const path of overlay.keys()) {
    const [directory, name] = [posix.dirname(path), posix.basename(path)];
    if (!byDirectory.get(directory)?.push(name)) byDirectory.set(directory, [name]);
  }
  return {
    readFile: (path) => (overlay.has(path) ? overlay.get(path) : serverFS.useOS),
    fileExists: (path) => (overlay.has(path) ? overlay.get(path) !== undefined : serverFS.useOS),
    getAccessibleEntries(directory) {
      const overlaid = byDirectory.get(directory);
      const exists = overlaid && statSync(directory, { throwIfNoEntry: false });
      return exists ? entriesOf(directory, overlaid, overlay) : serverFS.useOS;
    },
    directoryExists: serverFS.useOS,
    realpath: serverFS.useOS,
    stat: serverFS.useOS,
    writeFile: serverFS.noop,
    removeFile: serverFS.noop,
  };
}

/** For a program without references, in which nothing stops `tsc` before it checks types. */
export function errorsOfBuild(client: Client, { config, overlay }: Compilation): CompilerDiagnostic[] {
  const api = startCompiler(
    client.API,
    { cwd: posix.dirname(config.path), fs: fileSystemOf(overlay, client) },
    config.files,
    overlay,
  );
  try {
    return errorsAmong(
      (api as API & Builds).createBuildOrchestrator([config.path], { force: true }).build().diagnostics ?? [],
    );
  } finally {
    closeCompiler(api);
  }
}
