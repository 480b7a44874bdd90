#!/usr/bin/env node
import { codeOf } from '../core/errors';
import { dispatch } from './dispatch';
import { printExplanation } from './explain';

// `flowshift convert --diff | head` closes the pipe early.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') throw error;
  });
}

process.on('uncaughtException', (error) => process.exit(printExplanation(error)));

dispatch(process.argv.slice(2)).then(
  (code) => (process.exitCode = code),
  (error: unknown) => (process.exitCode = printExplanation(error)),
);
