// One migration of a folder at a time: a second would take back what the first is writing.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '../../core/errors';
import { readIfPossible, readJsonIfPossible } from '../../disk/read';
import { isRunning } from '../../disk/write';

interface Holder {
  pid: number;
  start?: string;
}

/** Linux tells when a process began, which shows that its number has been given out again. */
function startOf(pid: number): string | undefined {
  const fields = readIfPossible(`/proc/${pid}/stat`)
    ?.text.replace(/^.*\) /s, '')
    .split(' ');
  return fields?.[0] === 'Z' ? 'ended' : fields?.[19];
}

/** Makes the folder, and gives the function that unlocks it. Throws a Refusal. */
export function lock(directory: string): () => void {
  const path = join(directory, 'lock');
  const holder = readJsonIfPossible(path) as Holder | null | undefined;
  if (holder && isRunning(holder.pid) && holder.start === startOf(holder.pid)) {
    throw new Refusal(
      `Process ${holder.pid} is changing this folder. Wait for it to end, or if it is not flowshift remove ${path}.`,
    );
  }
  mkdirSync(directory, { recursive: true });
  writeFileSync(path, JSON.stringify({ pid: process.pid, start: startOf(process.pid) } satisfies Holder));
  return () => rmSync(path, { force: true });
}
