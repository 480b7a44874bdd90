// What is said of an error that ends a run.
import { causeOf, codeOf, Obstacle, Refusal } from '../core/errors';
import { filesOf } from '../core/unfinished';
import type { ExitCode } from './command';
import { Interrupted } from './terminal';

const RUN_AGAIN = 'Every file is whole. Remove the cause and run the same command again.';
const EXPECTED_NAMES = ['FileError', 'GitError'];

/** Ctrl-C also stops the programs that this one has started, and their failure may be seen first. */
function isInterruption(error: unknown): boolean {
  const { signal, cause } = Object(error) as { signal?: unknown; cause?: unknown };
  return (
    error instanceof Interrupted || signal === 'SIGINT' || (cause !== undefined && isInterruption(cause))
  );
}

function explain(error: unknown): [message: string, code: ExitCode] {
  if (isInterruption(error))
    return ['Interrupted. Every file is whole; run the same command again to finish.', 130];
  // Exit code 2 promises that nothing has changed.
  if (error instanceof Refusal) return [error.message, filesOf(error) ? 1 : 2];
  if (error instanceof Obstacle) return [error.message, 1];
  const { name = '', path, syscall } = Object(error) as Partial<NodeJS.ErrnoException>;
  const cause = `${path === undefined ? '' : `${path}: `}${causeOf(error).replace(/\.$/, '')}.`;
  if (syscall !== undefined || EXPECTED_NAMES.includes(name)) return [`${cause}\n${RUN_AGAIN}`, 1];
  if (codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY') {
    const advice =
      'Give it more, as with NODE_OPTIONS=--max-old-space-size=8192, and run the same command again.';
    return [`Node ran out of memory.\nEvery file is whole. ${advice}`, 1];
  }
  const advice = 'This is a fault in flowshift: please report it, with what FLOWSHIFT_DEBUG=1 prints.';
  return [`${cause}\nEvery file is whole. ${advice}`, 1];
}

/** Writes the cause and the way on to standard error, and gives the exit code. */
export function printExplanation(error: unknown): ExitCode {
  const [message, code] = explain(error);
  const { printable } = require('../report') as typeof import('../report');
  process.stderr.write(`flowshift: ${message.split('\n').map(printable).join('\n')}\n`);
  if (process.env.FLOWSHIFT_DEBUG) console.error(error);
  return code;
}
