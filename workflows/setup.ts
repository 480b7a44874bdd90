// `setup`: makes the project's tools take both languages.
import type { FileResult, SideEffect } from '../core/outcome';
import { siteOf } from '../toolchain/plan';
import { withJournal } from './journal/resume';
import { cwdOf, directoryOf } from './options';
import { filesOfPlan, summaryOf, type SetupOptions, type SetupSummary } from './steps/apply-setup';
import { SETUP, Tooling } from './steps/tooling';
import { sync } from './sync';

export type { SetupOptions, SetupSummary, ToolChange } from './steps/apply-setup';

export interface SetupResult {
  /** The files that were changed, and those with a finding. */
  files: FileResult[];
  setup: SetupSummary;
  sideEffects: SideEffect[];
  commits: string[];
}

async function setUp(tooling: Tooling, options: SetupOptions): Promise<SetupResult> {
  const { site, steps } = tooling;
  const plan = await tooling.write(SETUP, await tooling.prepare());
  await tooling.install(SETUP, plan);
  // TypeScript that was there before needs the declarations of the Flow that it imports.
  const sideEffects = await steps.step('sync', async () =>
    plan.hasTypeScript && !options.dryRun ? (await sync(site.directory, options)).sideEffects : [],
  );
  await tooling.commitTools(SETUP, 'sync');
  return {
    files: filesOfPlan(plan, site.cwd),
    setup: summaryOf([plan], site.cwd, tooling.willInstall),
    sideEffects,
    commits: [...steps.commits],
  };
}

/** Throws a Refusal before any change. If it is stopped, or the install fails, the same call finishes the work. */
export async function setup(dir = '.', options: SetupOptions = {}): Promise<SetupResult> {
  const cwd = cwdOf(options);
  const directory = directoryOf(dir, cwd);
  const goesOn = (result: SetupResult): boolean => !options.commit && result.setup.installLine !== undefined;
  return withJournal({ ...options, command: 'setup', directory, cwd, goesOn }, (steps) => {
    const tooling = new Tooling(siteOf(directory, cwd), steps, options);
    return tooling.reporting(() => setUp(tooling, options));
  });
}
