// Colour, progress and interruption.
import type { SingleBar } from 'cli-progress';
import type { Progress } from '../core/progress';
import { filesOf, unfinished } from '../core/unfinished';

/** Follows https://no-color.org, and leaves pipes plain unless FORCE_COLOR asks otherwise. */
export function usesColor(stream: NodeJS.WriteStream = process.stdout): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return stream.isTTY === true && TERM !== 'dumb';
}

/** A bar that is gone before it can be read is only flicker. */
const QUIET_MILLISECONDS = 300;
const LOG_INTERVAL_MILLISECONDS = 10_000;

/** Runs `work` with a progress bar on standard error, or where that is no terminal with a line now and then. */
export async function withProgress<T>(
  work: (update: (progress: Progress) => void) => T | Promise<T>,
): Promise<T> {
  const start = Date.now();
  let logged = start;
  let bar: SingleBar | undefined;
  const update = ({ phase, done, total }: Progress): void => {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb') {
      if (Date.now() - logged < LOG_INTERVAL_MILLISECONDS) return;
      logged = Date.now();
      process.stderr.write(`${phase}: ${done}/${total}\n`);
      return;
    }
    if (Date.now() - start < QUIET_MILLISECONDS) return;
    if (!bar) {
      const { SingleBar, Presets } = require('cli-progress') as typeof import('cli-progress');
      const options = {
        format: '{phase} {bar} {value}/{total}',
        clearOnComplete: true,
        linewrap: true,
        barsize: 30,
      };
      bar = new SingleBar(options, Presets.shades_classic);
      bar.start(total, done, { phase });
    }
    bar.setTotal(total);
    bar.update(done, { phase });
  };
  try {
    return await work(update);
  } finally {
    bar?.stop();
  }
}

export class Interrupted extends Error {
  override readonly name = 'Interrupted';
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Lets `work` stop at a clean point on Ctrl-C, and then throws Interrupted. A second Ctrl-C kills at once. */
async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const abort = (): void => controller.abort(new Interrupted());
  for (const name of SIGNALS) process.once(name, abort);
  try {
    const result = await work(controller.signal);
    if (!controller.signal.aborted) return result;
    const files = filesOf(result);
    throw files ? unfinished(controller.signal.reason, files) : controller.signal.reason;
  } finally {
    for (const name of SIGNALS) process.off(name, abort);
  }
}

/** Runs a workflow with a progress bar, and stops it cleanly on Ctrl-C. */
export function attended<T>(
  work: (controls: { signal: AbortSignal; onProgress: (progress: Progress) => void }) => Promise<T>,
): Promise<T> {
  return interruptible((signal) => withProgress((onProgress) => work({ signal, onProgress })));
}
