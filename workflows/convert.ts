// A whole run: discover, convert in memory, plan, guard, write.
// Nothing is written until every file is converted, so no conversion sees a project that is half renamed.
import { realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { FileResult, SideEffect } from '../core/outcome';
import type { Committer } from '../conversion/commit';
import { skipped } from '../conversion/converter';
import { discover } from '../project/discover';
import { Refusal } from '../core/errors';
import { execute, tasksOf, type Plan } from '../conversion/execute';
import { failureOf } from '../conversion/failure';
import { requireCommitted, requireWorkTree } from '../disk/git';
import { commonDirectory, isWithin, nearestWith } from '../disk/paths';
import { isGenerated } from '../conversion/plan';
import { withIgnoredOutputs } from '../conversion/ignored-outputs';
import { afterChanges } from '../core/unfinished';
import { planRun } from '../conversion/planning';
import { withAttempts, type PoolOptions } from '../conversion/pool';
import { fileResultsOf, sideEffectsOf } from '../conversion/results';
import { findRoot } from '../project/root';
import { selectTransforms } from '../conversion/select-transforms';
import { ignoreMatcher, targetOf } from '../project/targets';
import { Project } from '../project/project';

export interface Progress {
  phase: 'Converting' | 'Writing';
  done: number;
  total: number;
}

export interface ConvertOptions extends PoolOptions {
  /** What paths are relative to, in the arguments and in the result. By default, the working directory. */
  cwd?: string;
  /** Write nothing. */
  dryRun?: boolean;
  /** Write the outputs below this folder, and leave the originals alone. */
  outDir?: string;
  /** Globs of files and folders to leave out. */
  ignore?: readonly string[];
  /** Also convert files without a pragma, and those marked `@noflow`. */
  all?: boolean;
  /** Keep types flowing between Flow and TypeScript files. On by default. */
  boundary?: boolean;
  /** Commit the renames, then the contents. */
  commit?: boolean;
  /** With `commit`: only announce the changes, for the caller to commit. */
  defersCommit?: boolean;
  /** Write in place even where git could not undo it. */
  force?: boolean;
  /** Give each converted file's text as `before` and `after`. */
  keepSource?: boolean;
  /** Texts that take the place of those on disk, by absolute path: the caller's own edits, written or not. */
  edited?: ReadonlyMap<string, string>;
  onProgress?: (progress: Progress) => void;
}

export interface ConvertResult {
  files: FileResult[];
  sideEffects: SideEffect[];
  /** The hashes of the commits made. */
  commits: string[];
}

function checkOptions(options: ConvertOptions, cwd: string): void {
  const { commit, outDir, workers } = options;
  selectTransforms(options);
  if (commit && outDir !== undefined)
    throw new Refusal('--commit converts in place, so it cannot go with --out-dir.');
  if (workers !== undefined && !(Number.isInteger(workers) && workers >= 0)) {
    throw new Refusal('--workers takes a whole number, such as 4.');
  }
  if (
    outDir !== undefined &&
    statSync(resolve(cwd, outDir), { throwIfNoEntry: false })?.isDirectory() === false
  ) {
    throw new Refusal(`--out-dir: ${outDir} is not a folder.`);
  }
}

function committerFor(directories: readonly string[]): Committer {
  return new (require('../conversion/commit') as typeof import('../conversion/commit')).Committer(
    directories,
  );
}

/** The files that the plan rewrites or removes, other than those that can be generated again. */
function filesAtStake(plan: Plan): string[] {
  return tasksOf(plan).flatMap(({ changes }) =>
    changes.flatMap(({ kind, file }) => (kind === 'create' || isGenerated(file) ? [] : [file.path])),
  );
}

/**
 * Converts files, folders and globs. A file that fails is reported in the result and left as it was.
 * Throws a Refusal, before any change, for bad options or for files that git could not bring back.
 */
export async function convertPaths(
  paths: readonly string[],
  options: ConvertOptions = {},
): Promise<ConvertResult> {
  const { dryRun = false, boundary = true, force, all, keepSource, signal, onProgress } = options;
  const cwd = realpathSync(options.cwd ?? process.cwd());
  checkOptions(options, cwd);
  const outDir = options.outDir === undefined ? undefined : resolve(cwd, options.outDir);
  const targets = (paths.length > 0 ? paths : ['.']).map((path) => targetOf(path, cwd));
  const directories = [...new Set(targets.map(({ directory }) => directory))];
  const project = new Project({
    roots: [...new Set(directories.map((each) => findRoot(each, cwd)))],
    all,
    edited: options.edited,
  });

  const base = commonDirectory(directories);
  const isIgnored = ignoreMatcher(options.ignore ?? [], cwd, directories);
  const isOutput = (path: string): boolean =>
    outDir !== undefined && !isWithin(outDir, base) && isWithin(outDir, path);
  const { candidates, setAside } = discover(project, targets, (path) => isIgnored(path) || isOutput(path));
  const isGuarded = !dryRun && !force && outDir === undefined;
  if (isGuarded && candidates.length > 0)
    for (const directory of directories) requireWorkTree(directory, cwd);
  const committer = options.commit && !dryRun ? committerFor(directories) : undefined;

  const reporter = (phase: Progress['phase'], total: number) => (done: number) =>
    onProgress?.({ phase, done, total });
  const planning = {
    cwd,
    targets,
    outDir,
    base,
    dryRun,
    boundary,
    converter: options,
    isExcluded: isIgnored,
  };
  const { plan, attempts } = await withAttempts(
    project,
    candidates,
    options,
    reporter('Converting', candidates.length),
    (converted) => planRun(project, converted, planning),
  );
  // A file that was set aside may have been converted with a sibling, or have findings.
  for (const { path, status, findings } of attempts)
    if (status !== 'skipped' || findings.length > 0) setAside.delete(path);
  for (const [path, why] of setAside)
    attempts.push({ path, ...(typeof why === 'string' ? skipped(why) : failureOf(why)) });

  if (isGuarded)
    requireCommitted(
      filesAtStake(plan).filter((path) => !options.edited?.has(path)),
      cwd,
    );
  const reported =
    outDir === undefined && !options.commit ? withIgnoredOutputs(project, plan, attempts) : attempts;
  committer?.announce(
    tasksOf(plan).flatMap(({ changes }) => changes),
    plan.conversions.flatMap(({ renames = [] }) => renames),
  );
  const execution = dryRun
    ? { done: new Set(tasksOf(plan)), failures: new Map() }
    : await execute(plan, reporter('Writing', tasksOf(plan).length), signal);
  const files = fileResultsOf(reported, plan, execution, { cwd, keepSource });
  return {
    files,
    sideEffects: sideEffectsOf(plan, execution, { cwd }),
    commits:
      committer && !options.defersCommit && !signal?.aborted
        ? afterChanges(files, () => committer.commitAnnounced())
        : [],
  };
}

/** Whether a tsconfig.json lies beside or above a file. */
export const hasTsconfig = (path: string): boolean =>
  nearestWith('tsconfig.json', dirname(resolve(path))) !== undefined;
