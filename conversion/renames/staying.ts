// The Flow files that keep their name, because something finds them by it or cannot read TypeScript.
import type { Finding } from '../../core/findings';
import type { Project } from '../../project/project';
import { Toolchain } from '../../toolchain/toolchain';
import { skipped, type Attempt } from '../converter';

export const leftAlone = ({ path, lines }: Attempt, reason: string): Attempt => ({
  path,
  lines,
  ...skipped(reason),
});

function overruled(reason: string): Finding {
  return {
    id: 'converted-by-name',
    severity: 'approximate',
    line: 1,
    column: 1,
    message: `${reason}. It is converted only because the command names it.`,
    hint: 'Make sure that what uses the file can take TypeScript, or restore it.',
  };
}

/** `isNamed` picks the files that the command names one by one, which are converted all the same. */
export function leaveWhatMustStay(
  project: Project,
  attempts: readonly Attempt[],
  isNamed: (path: string) => boolean,
): Attempt[] {
  return attempts.map((attempt) => {
    const reason = attempt.status === 'skipped' ? undefined : Toolchain.of(project).keeps(attempt.path);
    if (reason === undefined) return attempt;
    if (!isNamed(attempt.path)) return leftAlone(attempt, reason);
    return attempt.status === 'failed'
      ? attempt
      : { ...attempt, findings: [overruled(reason), ...attempt.findings] };
  });
}
