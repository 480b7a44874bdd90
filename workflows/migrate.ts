// `migrate`: the whole way from Flow to a project that builds, checks and runs as TypeScript.
import { resolve } from 'node:path';
import type { FileChange, RepairSummary } from '../core/outcome';
import { isTypeScriptPath } from '../disk/paths';
import { exists } from '../disk/write';
import { listSourceFiles } from '../project/discover';
import { Project } from '../project/project';
import { planInit, type Advice } from '../toolchain/init';
import { siteOf, type SetupPlan, type Site } from '../toolchain/plan';
import { convertPaths, type ConvertResult } from './convert';
import { outputsOf, withoutTexts } from './journal/results';
import { withJournal } from './journal/resume';
import { cwdOf, directoryOf } from './options';
import { summaryOf, withFindings, type SetupOptions, type SetupSummary } from './steps/apply-setup';
import { checkAfter, checkBefore, type CheckResult } from './steps/checks';
import { finish } from './steps/finish';
import { loadFixes, refusingBadConfig } from './steps/repair';
import { repairMigration } from './steps/repair-migration';
import { SETUP, Tooling } from './steps/tooling';
import { requireUndoable } from './steps/undoable';

export type { CheckResult };

export interface MigrateOptions extends SetupOptions {
  /** False leaves the project's tools alone, and writes only the tsconfig.json. */
  setup?: boolean;
  /** Commands to run before and after, such as `npm test`. A dry run runs none. */
  check?: string | readonly string[];
}

export interface MigrateResult extends ConvertResult {
  repairs: RepairSummary;
  setup: SetupSummary;
  checks: CheckResult[];
  /** The files that the repairs created. */
  created: FileChange[];
  /** Without `setup`: the changes that the tools need. */
  advice: Advice[];
}

const REPAIR_MESSAGE = 'Make the strict TypeScript build pass';
const TSCONFIG = { name: 'tsconfig' };
const NOTHING: SetupPlan = { changes: [], findings: [], added: [], removed: [] };

/** The tsconfig.json alone, and advice in place of the other edits. */
function planWithoutSetup({ tsconfig }: Site): { plan: SetupPlan; advice: Advice[] } {
  const { path, text, advice } = planInit(resolve(tsconfig, '..'));
  return {
    plan: { ...NOTHING, changes: text === undefined ? [] : [{ path, after: text, tools: ['TypeScript'] }] },
    advice,
  };
}

async function convert(
  tooling: Tooling,
  configs: ReadonlyMap<string, string>,
  options: MigrateOptions,
): Promise<ConvertResult> {
  const { site, steps } = tooling;
  const edited = new Map([...configs].filter(([path]) => options.dryRun && exists(path)));
  const settings = { ...options, keepSource: true, defersCommit: true, edited };
  const work = async (): Promise<ConvertResult> => {
    const result = await convertPaths([site.directory], settings);
    tooling.files = result.files;
    options.signal?.throwIfAborted();
    return result;
  };
  const conversion = await steps.step('convert', work, withoutTexts(steps, site.cwd));
  tooling.files = conversion.files;
  await tooling.commitConversion();
  return conversion;
}

/** The TypeScript files that were there before. Throws a Refusal if the migration cannot begin. */
async function inspect({ site, steps }: Tooling, { dryRun, force }: MigrateOptions): Promise<string[]> {
  const { directory, cwd, tsconfig } = site;
  const existing = listSourceFiles(Project.around(directory, cwd), directory).filter(
    (path) => isTypeScriptPath(path) && !steps.isNew(path),
  );
  if (exists(tsconfig)) await refusingBadConfig(() => loadFixes().checkConfig(tsconfig));
  if (!dryRun && !force) requireUndoable(existing, directory, cwd);
  return existing;
}

async function runPhases(
  tooling: Tooling,
  existing: string[],
  options: MigrateOptions,
): Promise<MigrateResult> {
  const { force, dryRun, setup = true } = options;
  const { site, steps } = tooling;
  const { directory, cwd, tsconfig } = site;
  const commands = dryRun ? [] : [options.check ?? []].flat();

  const bare = setup ? undefined : await steps.step('advise', () => planWithoutSetup(site));
  const planner = bare ? () => bare.plan : await tooling.prepare();
  const passedBefore = await checkBefore(commands, steps, cwd, options);
  // A check may have written files.
  if (commands.length > 0 && !force) requireUndoable(existing, directory, cwd);
  const first = bare ? bare.plan : await tooling.carryOut(SETUP, planner);
  const configs = new Map(
    first.changes.flatMap(({ path, after }) => (after === undefined ? [] : [[path, after]])),
  );

  const conversion = await convert(tooling, configs, options);
  const outputs = outputsOf(steps, 'convert');
  const hasOutputs = outputs.size > 0 || conversion.files.some(({ output }) => output !== undefined);
  const isConfigured = exists(tsconfig) && !steps.isNew(tsconfig);
  const initial = setup || (!isConfigured && (hasOutputs || existing.length > 0)) ? first : NOTHING;
  if (bare) await tooling.write(TSCONFIG, () => initial);

  // The conversion may have edited a config again, for the names of files.
  const unwritten = dryRun || !exists(tsconfig) ? configs : new Map<string, string>();
  const isTsconfigNew = initial.changes.some(({ path, before }) => path === tsconfig && before === undefined);
  const migration = {
    cwd,
    directory,
    tsconfig,
    isTsconfigNew,
    configs: unwritten,
    existing,
    conversion,
    outputs,
    originalText: (path: string) => steps.originalText(path),
  };
  const repaired = await steps.step(
    'repair',
    () => repairMigration(migration, options),
    withoutTexts(steps, cwd),
  );
  tooling.files = withFindings(repaired.files, [initial], cwd);
  await tooling.commit(REPAIR_MESSAGE, () => steps.changedBy('convert', TSCONFIG.name, 'repair'));

  const last = setup ? await finish(tooling, { setup: first, conversion, repaired }, options) : [];
  const created = [...initial.changes.filter(({ before }) => before === undefined), ...repaired.created];
  const ignored = tooling.ignoredAmong(created.map(({ path }) => resolve(cwd, path)));
  const files = (tooling.files = withFindings(repaired.files, [initial, ...last, ignored], cwd));
  return {
    files,
    sideEffects: conversion.sideEffects,
    commits: [...steps.commits],
    repairs: repaired.repairs,
    setup: summaryOf([initial, ...last], cwd, tooling.willInstall),
    checks: await checkAfter(commands, passedBefore, cwd, options),
    created: repaired.created,
    advice: hasOutputs ? (bare?.advice ?? []) : [],
  };
}

/**
 * Migrates a folder. Throws a Refusal before any change; an error after one has the results so far as its `files`.
 * If it is stopped, the same call finishes the work.
 */
export async function migrate(dir = '.', options: MigrateOptions = {}): Promise<MigrateResult> {
  const cwd = cwdOf(options);
  const directory = directoryOf(dir, cwd);
  const goesOn = ({ files, setup }: MigrateResult): boolean =>
    !options.commit && (setup.installLine !== undefined || files.some(({ status }) => status === 'failed'));
  return withJournal({ ...options, command: 'migrate', directory, cwd, goesOn }, async (steps) => {
    const tooling = new Tooling(siteOf(directory, cwd), steps, options);
    const existing = await inspect(tooling, options);
    return tooling.reporting(() => runPhases(tooling, existing, options));
  });
}
