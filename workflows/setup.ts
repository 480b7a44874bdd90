// `setup`: makes the project's tools take both languages.
import { resolve } from 'node:path';
import { Committer } from '../conversion/commit';
import type { FileResult, SideEffect } from '../core/outcome';
import { unfinished } from '../core/unfinished';
import { siteOf } from '../toolchain/plan';
import { cwdOf, directoryOf } from './options';
import {
  installedFilesOf,
  installPackages,
  prepareSetup,
  summaryOf,
  withFindings,
  writePlan,
  type SetupOptions,
  type SetupSummary,
} from './steps/apply-setup';
import { sync } from './sync';

export type { SetupOptions, SetupSummary, ToolChange } from './steps/apply-setup';

export interface SetupResult {
  /** The files that were changed, and those with a finding. */
  files: FileResult[];
  setup: SetupSummary;
  sideEffects: SideEffect[];
  commits: string[];
}

export const SETUP_MESSAGE = 'Set the tools up for TypeScript';

/** Throws a Refusal before any change. After a failed install, it can be called again. */
export async function setup(dir = '.', options: SetupOptions = {}): Promise<SetupResult> {
  const { dryRun, commit } = options;
  const cwd = cwdOf(options);
  const site = siteOf(directoryOf(dir, cwd), cwd);
  const committer = commit && !dryRun ? new Committer([site.directory]) : undefined;
  const planned = await prepareSetup(site, options);
  const plan = dryRun ? planned : await writePlan(planned);

  const isInstalling = options.install === true && !dryRun && plan.installLine !== undefined;
  const summary = summaryOf([plan], cwd, isInstalling);
  const changed = summary.changes.map(({ path, before, after }): FileResult => ({
    path,
    output: path,
    status: 'converted',
    findings: [],
    before,
    after,
  }));
  const files = withFindings(changed, [plan], cwd);
  try {
    if (isInstalling) await installPackages(site, options);
    // TypeScript that was there before needs the declarations of the Flow that it imports.
    const { sideEffects } = plan.hasTypeScript && !dryRun ? await sync(dir, options) : { sideEffects: [] };
    const paths = [
      ...sideEffects.map(({ path }) => resolve(cwd, path)),
      ...plan.changes.map(({ path }) => path),
      ...(isInstalling ? installedFilesOf(site) : []),
    ];
    return {
      files,
      setup: summary,
      sideEffects,
      commits: committer?.commitFiles(paths, SETUP_MESSAGE) ?? [],
    };
  } catch (error) {
    throw unfinished(error, files);
  }
}
