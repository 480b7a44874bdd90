// A new file that git ignores is missing from the next commit, and the removal of its original is not.
import { basename } from 'node:path';
import type { Finding } from '../core/findings';
import { Walker } from '../disk/walk';
import type { Project } from '../project/project';
import type { Attempt } from './converter';
import { tasksOf, type Plan } from './execute';

export function ignoredOutputFinding(path: string): Finding {
  return {
    id: 'ignored-output',
    severity: 'approximate',
    line: 1,
    column: 1,
    message: `Git ignores ${basename(path)}, so \`git add\` passes over it.`,
    hint: 'Add it with `git add --force`, or change the rule that `git check-ignore -v` names.',
  };
}

/** The attempts, with a finding for each such file. To be called before the plan is carried out. */
export function withIgnoredOutputs(project: Project, plan: Plan, attempts: readonly Attempt[]): Attempt[] {
  const walker = new Walker(project.listings);
  const paths = new Set(attempts.map(({ path }) => path));
  const first = attempts.find(({ status }) => status === 'converted')?.path;
  const added = new Map<string | undefined, Finding[]>();
  for (const { path, changes } of tasksOf(plan)) {
    // Declarations are also generated for files that the run does not name.
    const owner = paths.has(path) ? path : first;
    for (const { kind, file } of changes) {
      if (kind !== 'create' || project.has(file.path) || !walker.isGitIgnored(file.path)) continue;
      added.set(owner, [...(added.get(owner) ?? []), ignoredOutputFinding(file.path)]);
    }
  }
  return attempts.map((attempt) => {
    const findings = added.get(attempt.path);
    return findings ? { ...attempt, findings: [...findings, ...attempt.findings] } : attempt;
  });
}
