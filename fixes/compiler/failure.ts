// When a run cannot go on: memory runs out, or a compiler dies.
import { causeOf, codeOf, Refusal } from '../../core/errors';
import { memoryShortage } from '../../core/memory';

/** The repairs have written nothing by then. */
export class CompilerFailure extends Refusal {
  constructor(what: string) {
    super(`${what} No repair was written. Run the same command again, and it goes on from here.`);
  }
}

export function checkMemory(): void {
  const shortage = memoryShortage();
  if (shortage) throw new CompilerFailure(shortage);
}

/** Whether an error says that the native compiler's process is gone. */
export const isCompilerDeath = (error: unknown): boolean =>
  ['EPIPE', 'ECONNRESET', 'EBADF'].includes(codeOf(error) ?? '') || /^Unexpected EOF/.test(causeOf(error));

export const compilerDeath = (): CompilerFailure =>
  new CompilerFailure(
    'The TypeScript compiler died. Unless it printed a cause above, the system ended it because memory ran out.',
  );

/** The native compiler answers with its own stack trace when it meets a fault in itself. */
export function compilerPanicOf(error: unknown): CompilerFailure | undefined {
  const [, cause] = /^panic: (.*)/.exec(causeOf(error)) ?? [];
  return cause === undefined ? undefined : new CompilerFailure(`The TypeScript compiler crashed: ${cause}.`);
}

/** For work that the run can do without: the checker may fail on one odd node. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (isCompilerDeath(error)) throw error;
    return undefined;
  }
}
