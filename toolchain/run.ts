// Runs a command of the project's, as its scripts would.
import { spawn } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { ancestorsOf } from '../disk/paths';

export interface Ran {
  isPassed: boolean;
  /** Standard output and standard error, as they came. Of a long one, the end. */
  output: string;
}

const MAX_OUTPUT = 200_000;

export const lastLinesOf = (output: string, count = 20): string =>
  output.trimEnd().split('\n').slice(-count).join('\n');

/** Rejects with the signal's reason once the command has ended. */
export function runCommand(command: string, cwd: string, signal?: AbortSignal): Promise<Ran> {
  signal?.throwIfAborted();
  const PATH = [...ancestorsOf(cwd).map((each) => join(each, 'node_modules', '.bin')), process.env.PATH].join(
    delimiter,
  );
  // In a group of its own, so that stopping it stops what the shell has started too.
  const isGrouped = process.platform !== 'win32';
  const child = spawn(command, {
    cwd,
    shell: true,
    detached: isGrouped,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, PATH },
  });
  const stop = (): unknown =>
    child.pid !== undefined && child.exitCode === null && process.kill(isGrouped ? -child.pid : child.pid);
  signal?.addEventListener('abort', stop);
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text: string) => (output = (output + text).slice(-MAX_OUTPUT)));
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code) => {
      signal?.removeEventListener('abort', stop);
      if (signal?.aborted) reject(signal.reason);
      else resolve({ isPassed: code === 0, output });
    });
  });
}
