// `sync`: brings the generated files between Flow and TypeScript up to date.
import { dirname, join } from 'node:path';
import { planSync, type SyncPlan } from '../conversion/boundary/sync';
import { execute, type Execution, type Plan } from '../conversion/execute';
import { failureOf } from '../conversion/failure';
import type { Task } from '../conversion/plan';
import { sideEffectsOf } from '../conversion/results';
import { compareFindings } from '../core/findings';
import type { FileResult, SideEffect } from '../core/outcome';
import { displayPath, isWithin } from '../disk/paths';
import { markerOf, saysTheSame } from '../project/marker';
import { Project } from '../project/project';
import { findRoot } from '../project/root';
import { cwdOf, directoryOf, type WorkflowOptions } from './options';

export interface SyncOptions extends WorkflowOptions {
  /** Write nothing: `outdated` tells whether anything needs it. */
  check?: boolean;
  /** The same. */
  dryRun?: boolean;
  /** Texts that take the place of those on disk, by absolute path. For dry runs. */
  edited?: ReadonlyMap<string, string>;
}

export interface SyncResult {
  /** Each module whose boundary file is written, with that as its `output`, and each that has findings or failed. */
  files: FileResult[];
  /** Every file that is written or removed. */
  sideEffects: SideEffect[];
  /** The files that were missing, unneeded or out of date. A source that changed only within is not among them. */
  outdated: string[];
}

const TAKEN_OVER = 'Its hash was deleted, so it is kept by hand (delete the file to have it generated again)';

const textAfter = ({ changes: [change] }: Task): string =>
  change?.kind === 'replace' ? change.text : (change?.file.text ?? '');

function isOutdated(task: Task): boolean {
  const [change] = task.changes;
  return change?.kind !== 'replace' || !markerOf(change.text) || !saysTheSame(change.file.text, change.text);
}

function fileResultsOf(
  { writes, findings, takenOver }: SyncPlan,
  { failures }: Execution,
  cwd: string,
): FileResult[] {
  const results = new Map<string, FileResult>();
  const resultOf = (path: string): FileResult => {
    const shown = displayPath(path, cwd);
    const result = results.get(shown) ?? {
      path: shown,
      status: 'skipped',
      reason: 'It is up to date',
      findings: [],
    };
    results.set(shown, result);
    return result;
  };
  for (const path of takenOver) resultOf(path).reason = TAKEN_OVER;
  for (const task of writes.filter(({ path }) => !failures.has(path))) {
    const source = markerOf(textAfter(task))?.source;
    if (source === undefined) continue;
    const output = displayPath(task.path, cwd);
    Object.assign(resultOf(join(dirname(task.path), source)), {
      status: 'converted',
      reason: undefined,
      output,
    });
  }
  for (const [path, finding] of findings) {
    const result = resultOf(path);
    result.findings = [...result.findings, finding].sort(compareFindings);
    if (finding.id !== 'not-in-flow') Object.assign(result, { status: 'failed', reason: finding.message });
  }
  for (const [path, error] of failures) Object.assign(resultOf(path), failureOf(error));
  return [...results.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** Covers the boundary files in a folder, whichever files of the project import them. Throws a Refusal. */
export async function sync(dir = '.', options: SyncOptions = {}): Promise<SyncResult> {
  const { check, dryRun, edited, onProgress, signal } = options;
  signal?.throwIfAborted();
  const cwd = cwdOf(options);
  const directory = directoryOf(dir, cwd);
  const whole = planSync(new Project({ roots: [findRoot(directory, cwd)], edited }));
  // A .flowconfig may lie above the folder.
  const isCovered = (path: string): boolean => isWithin(directory, path) || path.endsWith('.flowconfig');
  const planned: SyncPlan = {
    writes: whole.writes.filter(({ path }) => isCovered(path)),
    removals: whole.removals.filter(({ path }) => isCovered(path)),
    findings: whole.findings.filter(([path]) => isCovered(path)),
    takenOver: whole.takenOver.filter(isCovered),
  };

  const plan: Plan = { preparations: planned.writes, conversions: [], cleanups: planned.removals };
  const tasks = [...planned.writes, ...planned.removals];
  const execution: Execution =
    check || dryRun
      ? { done: new Set(tasks), failures: new Map() }
      : await execute(plan, (done) => onProgress?.({ phase: 'Writing', done, total: tasks.length }), signal);
  signal?.throwIfAborted();
  return {
    files: fileResultsOf(planned, execution, cwd),
    sideEffects: sideEffectsOf(plan, execution, { cwd }),
    outdated: tasks
      .filter(isOutdated)
      .map(({ path }) => displayPath(path, cwd))
      .sort(),
  };
}
