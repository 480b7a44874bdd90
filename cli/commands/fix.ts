import { realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { listSourceFiles } from '../../project/discover';
import { Refusal } from '../../disk/errors';
import { requireCommitted, requireWorkTree } from '../../disk/git';
import { commonDirectory, displayPath, isWithin, nearestWith } from '../../disk/paths';
import { targetOf, type Target } from '../../project/targets';
import { Project } from '../../project/project';
import { defineCommand } from '../command';
import {
  fileResultOf,
  fixDetailsOf,
  isChanged,
  isDeclarationsPath,
  remainingIn,
  runFixes,
  writeFixes,
} from '../../workflows/steps/repair';
import { DIFF_FLAG, DRY_RUN_FLAG, FORCE_FLAG, REPORT_FLAGS } from '../flags';
import { Reporting } from '../reporting';

function tsconfigOf(project: string | undefined, start: string): string {
  if (project === undefined) {
    const directory = nearestWith('tsconfig.json', start);
    if (directory !== undefined) return join(directory, 'tsconfig.json');
    throw new Refusal(
      'There is no tsconfig.json here or above. Write one with `flowshift init`, or name one with -p.',
    );
  }
  const path = statSync(project, { throwIfNoEntry: false })?.isDirectory()
    ? join(project, 'tsconfig.json')
    : project;
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new Refusal(`-p ${path}: no such file.`);
  return realpathSync(path);
}

/** Whether a file is one of those meant. As in `convert`, links and what git ignores are not. */
function scopeOf(targets: readonly Target[]): (path: string) => boolean {
  const named = new Set(
    targets.flatMap((target) => {
      if (target.kind !== 'folder') return target.kind === 'file' ? target.path : [];
      const files = listSourceFiles(Project.around(target.directory), target.directory);
      return files.filter((path) => target.matches?.(path) ?? true);
    }),
  );
  const folders = targets.filter((target) => target.kind === 'folder' && !target.matches);
  return (path) =>
    named.has(path) ||
    (isDeclarationsPath(path) && folders.some(({ directory }) => isWithin(directory, path)));
}

export default defineCommand({
  flags: {
    project: {
      alias: 'p',
      type: 'string',
      requiresArg: true,
      describe: 'The tsconfig file; by default, the nearest tsconfig.json',
    },
    suppress: { type: 'boolean', default: false, describe: 'Put @ts-expect-error on the errors that remain' },
    ...DRY_RUN_FLAG,
    ...DIFF_FLAG,
    ...FORCE_FLAG,
    ...REPORT_FLAGS,
  },
  examples: [
    ['fix', 'Repair what can be, and report the rest'],
    ['fix src/util --suppress', 'Make one folder free of errors'],
    ['fix -p tsconfig.app.json --dry-run --diff', 'See the repairs first'],
  ],
  async run(paths, flags) {
    const reporting = new Reporting(flags);
    const { project, suppress, force, 'dry-run': dryRun } = flags;
    const cwd = realpathSync('.');
    const named = paths.map((path) => targetOf(path, cwd));
    const tsconfig = tsconfigOf(
      project,
      named.length > 0 ? commonDirectory(named.map(({ directory }) => directory)) : cwd,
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

    const result = await runFixes({ tsconfig, suppress, mayChange: scopeOf(targets) });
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
    const failures = dryRun ? undefined : await writeFixes(result);

    const files = result.files.map((file) => fileResultOf(file, cwd, failures?.get(file)));
    const hasChanges = result.files.some(isChanged);
    let nextStep = hasChanges ? 'Review the changes and commit them.' : undefined;
    if (remainingIn(result) > 0 && !suppress)
      nextStep = 'Put the remaining errors right, or mark them with `flowshift fix --suppress`.';
    if (dryRun && hasChanges) nextStep = 'Run the same command without --dry-run.';
    return reporting.finish(
      { command: 'fix', dryRun, files: files.sort((a, b) => (a.path < b.path ? -1 : 1)) },
      { details: fixDetailsOf(result, cwd), nextStep },
    );
  },
});
