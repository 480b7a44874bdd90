// Turns an error into what the report says of a file.
import { causeOf, ConversionError, type FailureKind } from '../core/errors';
import type { Finding } from '../core/findings';
import { FileError } from '../disk/errors';

export interface Failure {
  status: 'failed';
  reason: string;
  findings: Finding[];
}

const BUG_HINT =
  'The file was left as it was. This is a fault in flowshift: please report it, and rewrite the construct or convert this file by hand.';

const HINTS: Record<FailureKind, string> = {
  'syntax-error': 'The file was left as it was. Correct the syntax and run the command again.',
  'limit-exceeded': 'The file was left as it was. Split or flatten it, or leave it out with `--ignore`.',
  'out-of-memory':
    'The file was left as it was. Free some memory, or lift the limit on address space (`ulimit -v`), and run the command again.',
  'edit-conflict': BUG_HINT,
  'verification-failed': BUG_HINT,
};

export function failureOf(error: unknown): Failure {
  const finding: Finding = {
    id: 'internal-error',
    severity: 'untranslatable',
    line: 1,
    column: 1,
    message: causeOf(error),
    hint: BUG_HINT,
  };
  if (error instanceof ConversionError) {
    const { kind, line, column, message } = error;
    const findings = [{ ...finding, id: kind, line, column, hint: HINTS[kind] }];
    const label = kind === 'syntax-error' ? 'Syntax error: ' : '';
    return { status: 'failed', reason: `${label}${message} (${line}:${column})`, findings };
  }
  const known = error instanceof FileError ? { id: error.id, hint: error.hint } : {};
  return { status: 'failed', reason: finding.message, findings: [{ ...finding, ...known }] };
}
