#!/usr/bin/env node
import { codeOf, Refusal } from '../core/errors';
import type { ExitCode } from './command';
import { dispatch } from './dispatch';
import { Interrupted } from './terminal';

function explain(error: unknown): [message: string, code: ExitCode] {
  if (error instanceof Refusal) return [error.message, 2];
  if (error instanceof Interrupted)
    return ['Interrupted. Every file is whole; run the same command again to finish.', 130];
  // A system error is explained by its message. Anything else is a bug, and its stack is what a report needs.
  if (!(error instanceof Error)) return [String(error), 1];
  return [codeOf(error) === undefined ? String(error.stack) : error.message, 1];
}

// `flowshift convert --diff | head` closes the pipe early.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') throw error;
  });
}

dispatch(process.argv.slice(2)).then(
  (code) => (process.exitCode = code),
  (error: unknown) => {
    const [message, code] = explain(error);
    const { printable } = require('../report') as typeof import('../report');
    process.stderr.write(`flowshift: ${message.split('\n').map(printable).join('\n')}\n`);
    process.exitCode = code;
  },
);
