// What a run tells its caller.
import type { FileResult, SideEffect } from '../core/outcome';
import { skipped, type Attempt } from './converter';
import { tasksOf, type Execution, type Plan } from './execute';
import { failureOf } from './failure';
import { displayPath } from '../disk/paths';
import { isConverted, isGenerated } from './plan';
import type { Change } from '../disk/write';

export interface ResultOptions {
  cwd: string;
  keepSource?: boolean;
}

function resultOf(attempt: Attempt, { cwd, keepSource }: ResultOptions): FileResult {
  const { status, findings, lines } = attempt;
  const result = { path: displayPath(attempt.path, cwd), status, findings, lines };
  if (!isConverted(attempt)) return { ...result, reason: attempt.reason };
  const { output, exactObjects, file, code } = attempt;
  const source = keepSource ? { before: file.text, after: code } : {};
  return { ...result, output: displayPath(output, cwd), exactObjects, ...source };
}

export function fileResultsOf(
  attempts: readonly Attempt[],
  plan: Plan,
  { done, failures }: Execution,
  options: ResultOptions,
): FileResult[] {
  const byPath = new Map(attempts.map((attempt) => [attempt.path, attempt]));
  const amend = (path: string, outcome: ReturnType<typeof skipped | typeof failureOf>): unknown =>
    byPath.set(path, { path, lines: byPath.get(path)?.lines, ...outcome });
  for (const task of plan.conversions)
    if (!done.has(task)) amend(task.path, skipped('The run was interrupted'));
  for (const [path, error] of failures) amend(path, failureOf(error));
  return [...byPath.values()]
    .sort((a, b) => (a.path < b.path ? -1 : 1))
    .map((attempt) => resultOf(attempt, options));
}

function kindOf(change: Change, isPreparation: boolean): SideEffect['kind'] | undefined {
  const { file } = change;
  if (change.kind === 'remove') return isGenerated(file) ? 'removed' : undefined;
  if (isGenerated(change.kind === 'replace' ? { ...file, text: change.text } : file)) return 'generated';
  if (file.path.endsWith('.snap')) return 'snapshot';
  return isPreparation ? 'specifiers' : undefined;
}

export function sideEffectsOf(plan: Plan, { done }: Execution, { cwd }: ResultOptions): SideEffect[] {
  const preparations = new Set(plan.preparations);
  return tasksOf(plan)
    .filter((task) => done.has(task))
    .flatMap((task) =>
      task.changes.flatMap((change): SideEffect[] => {
        const kind = kindOf(change, preparations.has(task));
        if (!kind) return [];
        const { path, text } = change.file;
        const before = change.kind === 'create' ? undefined : text;
        const after = { create: text, remove: undefined, replace: 'text' in change ? change.text : text }[
          change.kind
        ];
        return [{ kind, path: displayPath(path, cwd), before, after }];
      }),
    );
}
