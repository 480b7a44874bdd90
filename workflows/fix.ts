// `fix`: repairs the errors that the compiler finds.
import { realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { settingsFor } from '../conversion/settings';
import { Refusal } from '../core/errors';
import type { FileResult, RepairSummary } from '../core/outcome';
import { unfinished } from '../core/unfinished';
import { requireCommitted, requireWorkTree } from '../disk/git';
import { commonDirectory, displayPath, isWithin, nearestWith } from '../disk/paths';
import { exists } from '../disk/write';
import { listSourceFiles } from '../project/discover';
import { Project } from '../project/project';
import { targetOf, type Target } from '../project/targets';
import { SECOND_TSCONFIG } from '../project/tsconfigs';
import { cwdOf, type WritingOptions } from './options';
import {
  fileResultOf,
  isChanged,
  isDeclarationsPath,
  runRepairs,
  summaryOf,
  writeRepairs,
} from './steps/repair';

export interface FixPathsOptions extends WritingOptions {
  /** The tsconfig file, or its folder. By default, the nearest tsconfig.json. */
  project?: string;
  /** Put `@ts-expect-error` on the errors that remain. */
  suppress?: boolean;
}

export interface FixPathsResult {
  files: FileResult[];
  repairs: RepairSummary;
}

function tsconfigOf(project: string | undefined, start: string, cwd: string): string {
  if (project === undefined) {
    const directory = nearestWith('tsconfig.json', start);
    const second = directory && join(directory, SECOND_TSCONFIG);
    if (directory !== undefined) return second && exists(second) ? second : join(directory, 'tsconfig.json');
    throw new Refusal(
      'There is no tsconfig.json here or above. Write one with `flowshift init`, or name one with -p.',
    );
  }
  const path = statSync(resolve(cwd, project), { throwIfNoEntry: false })?.isDirectory()
    ? join(project, 'tsconfig.json')
    : project;
  if (!statSync(resolve(cwd, path), { throwIfNoEntry: false })?.isFile())
    throw new Refusal(`-p ${path}: no such file.`);
  return realpathSync(resolve(cwd, path));
}

/** Whether a file is one of those meant. As in `convert`, links and what git ignores are not. */
function scopeOf(targets: readonly Target[], cwd: string): (path: string) => boolean {
  const named = new Set(
    targets.flatMap((target) => {
      if (target.kind !== 'folder') return target.kind === 'file' ? target.path : [];
      const files = listSourceFiles(Project.around(target.directory, cwd), target.directory);
      return files.filter((path) => target.matches?.(path) ?? true);
    }),
  );
  const folders = targets.filter((target) => target.kind === 'folder' && !target.matches);
  return (path) =>
    named.has(path) ||
    (isDeclarationsPath(path) && folders.some(({ directory }) => isWithin(directory, path)));
}

/** Repairs files, folders and globs; with none, the whole project. Throws a Refusal before any change. */
export async function fixPaths(
  paths: readonly string[],
  options: FixPathsOptions = {},
): Promise<FixPathsResult> {
  const { project, suppress, force, dryRun, onProgress, signal } = options;
  const cwd = cwdOf(options);
  const named = paths.map((path) => targetOf(path, cwd));
  const tsconfig = tsconfigOf(
    project,
    named.length > 0 ? commonDirectory(named.map(({ directory }) => directory)) : cwd,
    cwd,
  );
  const whole =
    project === undefined
      ? cwd
      : commonDirectory(
          [cwd, resolve(tsconfig, '..')].filter((each) => each !== cwd || isWithin(cwd, tsconfig)),
        );
  const targets = named.length > 0 ? named : [targetOf(whole, whole)];
  const isGuarded = !dryRun && !force;
  if (isGuarded) for (const { directory } of targets) requireWorkTree(directory, cwd);

  const around = Project.around(dirname(tsconfig), cwd);
  const result = await runRepairs({
    tsconfig,
    suppress,
    dryRun,
    mayChange: scopeOf(targets, cwd),
    settingsOf: (path) => settingsFor(around, resolve(path)),
    onProgress,
    signal,
  });
  if (result.files.length === 0) {
    const where = paths.length > 0 ? ` in ${paths.join(', ')}` : '';
    throw new Refusal(
      `${displayPath(tsconfig, cwd)} includes no TypeScript file${where}. Run \`flowshift convert\` first, or name another with -p.`,
    );
  }
  const atStake = result.files.filter((file) => isChanged(file) && file.before !== undefined);
  if (isGuarded)
    requireCommitted(
      atStake.map(({ path }) => resolve(path)),
      cwd,
    );
  const written: FileResult[] = [];
  const failures = dryRun
    ? undefined
    : await writeRepairs(result, signal, (file) => written.push(fileResultOf(file, cwd))).catch(
        (error: unknown) => {
          throw written.length > 0 ? unfinished(error, written) : error;
        },
      );

  const files = result.files.map((file) => fileResultOf(file, cwd, failures?.get(file)));
  return { files: files.sort((a, b) => (a.path < b.path ? -1 : 1)), repairs: summaryOf(result, cwd) };
}
