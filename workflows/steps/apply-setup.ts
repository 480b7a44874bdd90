// Carries out a plan of `setup`, and tells what came of it.
import { Refusal } from '../../core/errors';
import type { Finding } from '../../core/findings';
import type { FileChange, FileResult } from '../../core/outcome';
import { UTF8 } from '../../disk/encoding';
import { requireCommitted, requireWorkTree } from '../../disk/git';
import { displayPath } from '../../disk/paths';
import { readTextFile } from '../../disk/read';
import { applyChanges, type Change } from '../../disk/write';
import { planSetup, type PlannedChange, type SetupPlan, type Site } from '../../toolchain/plan';
import { formatEdited } from '../../toolchain/prettier';
import type { TypesLookup } from '../../toolchain/types-lookup';
import type { WritingOptions } from '../options';

export interface SetupOptions extends WritingOptions {
  /** Run the project's package manager. Without it, nothing is downloaded. */
  install?: boolean;
  /** Commit the changes. */
  commit?: boolean;
}

/** An edit for the sake of the project's tools. */
export interface ToolChange extends FileChange {
  tools: string[];
}

/** What became of the project's tools and packages. */
export interface SetupSummary {
  changes: ToolChange[];
  /** The packages that package.json gains, such as `typescript@~6.0.0`, and those that it loses. */
  added: string[];
  removed: string[];
  /** The command to run, if node_modules is not up to date. */
  installLine?: string;
}

const upgradesIn = ({ findings }: SetupPlan): [string, Finding][] =>
  findings.filter(([, { id }]) => id === 'upgrade-needed');

function requireUpgraded(plan: SetupPlan, cwd: string): void {
  const lines = upgradesIn(plan).map(
    ([path, { line, message, hint }]) => `  ${displayPath(path, cwd)}:${line}: ${message} ${hint}`,
  );
  if (lines.length > 0)
    throw new Refusal(['These tools must be upgraded first. Nothing was changed.', ...lines].join('\n'));
}

/** Throws a Refusal unless git could bring back what the plan edits. */
function guard({ changes }: SetupPlan, { directory, cwd }: Site): void {
  if (changes.length > 0) requireWorkTree(directory, cwd);
  requireCommitted(
    changes.flatMap(({ path, before }) => (before === undefined ? [] : path)),
    cwd,
  );
}

/** Throws a Refusal. */
export async function checkedPlanOf(
  site: Site,
  options: SetupOptions,
  lookUp?: TypesLookup,
): Promise<SetupPlan> {
  const { dryRun, force, install, signal, onProgress } = options;
  onProgress?.({ phase: 'Reading the configuration', done: 0, total: 1 });
  const plan = await planSetup(site, lookUp);
  signal?.throwIfAborted();
  if (install && !dryRun) requireUpgraded(plan, site.cwd);
  if (!dryRun && !force) guard(plan, site);
  return plan;
}

function changeOf({ path, before, after }: PlannedChange): Change {
  if (before === undefined) return { kind: 'create', file: { path, text: after ?? '', encoding: UTF8 } };
  // With the text that was planned for, so that an edit made since is noticed and kept.
  const file = { ...readTextFile(path), text: before };
  return after === undefined ? { kind: 'remove', file } : { kind: 'replace', file, text: after };
}

/** Writes all of the plan or none. Gives it back with the texts as they were written. Throws a FileError. */
export async function writePlan(plan: SetupPlan): Promise<SetupPlan> {
  const changes: PlannedChange[] = [];
  for (const change of plan.changes) {
    const { path, before, after } = change;
    changes.push(
      after === undefined ? change : { ...change, after: await formatEdited(path, before, after) },
    );
  }
  await applyChanges(changes.map(changeOf));
  return { ...plan, changes };
}

/** Of several plans that were carried out in turn. */
export function summaryOf(plans: readonly SetupPlan[], cwd: string, isInstalled: boolean): SetupSummary {
  const byPath = new Map<string, ToolChange>();
  for (const change of plans.flatMap(({ changes }) => changes)) {
    const { before, tools } = byPath.get(change.path) ?? change;
    byPath.set(change.path, {
      path: displayPath(change.path, cwd),
      before,
      after: change.after,
      tools: [...new Set([...tools, ...change.tools])],
    });
  }
  const lines = plans.flatMap(({ installLine }) => installLine ?? []);
  return {
    changes: [...byPath.values()].sort((a, b) => (a.path < b.path ? -1 : 1)),
    added: plans.flatMap(({ added }) => added),
    removed: plans.flatMap(({ removed }) => removed),
    // The first names the packages, and whichever is run brings all of node_modules up to date.
    installLine: isInstalled ? undefined : lines[0],
  };
}

/** A plan's changes and findings, as the files of a run. */
export function filesOfPlan(plan: SetupPlan, cwd: string): FileResult[] {
  const changed = plan.changes.map(({ path: absolute, before, after }): FileResult => {
    const path = displayPath(absolute, cwd);
    return { path, output: path, status: 'converted', findings: [], before, after };
  });
  return withFindings(changed, [plan], cwd);
}

/** Adds the findings about configuration to the files of a run. */
export function withFindings(
  files: readonly FileResult[],
  plans: readonly Pick<SetupPlan, 'findings'>[],
  cwd: string,
): FileResult[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  for (const [absolute, finding] of plans.flatMap(({ findings }) => findings)) {
    const path = displayPath(absolute, cwd);
    const file = byPath.get(path) ?? { path, status: 'skipped', reason: 'It is configuration', findings: [] };
    byPath.set(path, { ...file, findings: [...file.findings, finding] });
  }
  return [...byPath.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}
