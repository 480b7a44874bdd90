import type { InferredOptionTypes, Options } from 'yargs';

/** 0: done. 1: a file failed, or `--fail-on` was reached. 2: bad usage, or refused before any change. */
export type ExitCode = 0 | 1 | 2 | 130;

export type Flags = Record<string, Options>;

export interface Command<F extends Flags = Flags> {
  /** By their names on the command line, such as `dry-run`. */
  flags: F;
  /** For `--help`: what follows `flowshift`, and what that does. */
  examples: readonly (readonly [command: string, description: string])[];
  /** `paths` are the arguments that are not flags. Throw a Refusal for exit code 2. */
  run(paths: string[], flags: InferredOptionTypes<F>): ExitCode | Promise<ExitCode>;
}

/** What a command's module exports as its default. */
export const defineCommand = <const F extends Flags>(command: Command<F>): Command<F> => command;
