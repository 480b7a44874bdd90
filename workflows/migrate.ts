// `migrate`: the whole way from Flow to a project that builds, checks and runs as TypeScript.
import { resolve } from 'node:path';
import { Committer } from '../conversion/commit';
import type { FileChange, RepairSummary } from '../core/outcome';
import { isTypeScriptPath } from '../disk/paths';
import { exists } from '../disk/write';
import { listSourceFiles } from '../project/discover';
import { Project } from '../project/project';
import { planInit, type Advice } from '../toolchain/init';
import { planFinish, siteOf, type SetupPlan, type Site } from '../toolchain/plan';
import type { Overlay } from '../toolchain/tree';
import { convertPaths, type ConvertResult } from './convert';
import { cwdOf, directoryOf } from './options';
import { SETUP_MESSAGE } from './setup';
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
import { checkAfter, checkBefore, type CheckResult } from './steps/checks';
import { loadFixes, refusingBadConfig } from './steps/repair';
import { repairMigration, type RepairedMigration } from './steps/repair-migration';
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
const FINISH_MESSAGE = "Take out Flow's tooling";
const NOTHING: SetupPlan = { changes: [], findings: [], added: [], removed: [] };

/** The tsconfig.json alone, and advice in place of the other edits. */
function planWithoutSetup({ tsconfig }: Site): { plan: SetupPlan; advice: Advice[] } {
  const { path, text, advice } = planInit(resolve(tsconfig, '..'));
  return {
    plan: { ...NOTHING, changes: text === undefined ? [] : [{ path, after: text, tools: ['TypeScript'] }] },
    advice,
  };
}

/** The project as a dry run would have left it. */
function overlayOf(
  plan: SetupPlan,
  { sideEffects }: ConvertResult,
  { files, created }: RepairedMigration,
  cwd: string,
): Overlay {
  const overlay = new Map(
    [...plan.changes, ...sideEffects, ...created].map(({ path, after }) => [resolve(cwd, path), after]),
  );
  for (const { path, output, after } of files)
    if (output !== undefined) overlay.set(resolve(cwd, path), undefined).set(resolve(cwd, output), after);
  return overlay;
}

/** Migrates a folder. Throws a Refusal before any change. */
export async function migrate(dir = '.', options: MigrateOptions = {}): Promise<MigrateResult> {
  const { force, commit, dryRun, signal, setup = true } = options;
  const cwd = cwdOf(options);
  const directory = directoryOf(dir, cwd);
  const site = siteOf(directory, cwd);
  const commands = dryRun ? [] : [options.check ?? []].flat();
  const willInstall = options.install === true && !dryRun;
  const existing = listSourceFiles(Project.around(directory, cwd), directory).filter(isTypeScriptPath);
  if (exists(site.tsconfig)) await refusingBadConfig(() => loadFixes().checkConfig(site.tsconfig));
  if (!dryRun && !force) requireUndoable(existing, directory, cwd);
  const committer = commit && !dryRun ? new Committer([directory]) : undefined;
  const commits: string[] = [];

  /** Edits, then the install that they call for, then the commit. */
  const carryOut = async (planned: SetupPlan, message: string): Promise<SetupPlan> => {
    if (dryRun) return planned;
    const plan = await writePlan(planned);
    const isInstalling = willInstall && plan.installLine !== undefined;
    if (isInstalling) await installPackages(site, options);
    const paths = [...plan.changes.map(({ path }) => path), ...(isInstalling ? installedFilesOf(site) : [])];
    commits.push(...(committer?.commitFiles(paths, message) ?? []));
    return plan;
  };

  const { plan: planned, advice } = setup
    ? { plan: await prepareSetup(site, options), advice: [] }
    : planWithoutSetup(site);
  const passedBefore = await checkBefore(commands, cwd, options);
  const first = setup ? await carryOut(planned, SETUP_MESSAGE) : planned;
  const configs = new Map(
    first.changes.flatMap(({ path, after }) => (after === undefined ? [] : [[path, after]])),
  );

  const edited = new Map([...configs].filter(([path]) => exists(path)));
  const conversion = await convertPaths([directory], { ...options, keepSource: true, edited });
  signal?.throwIfAborted();
  commits.push(...conversion.commits);
  const hasOutputs = conversion.files.some(({ output }) => output !== undefined);
  const initial = setup || hasOutputs || existing.length > 0 ? first : NOTHING;
  if (!setup && !dryRun) await writePlan(initial);

  // The conversion may have edited a config again, for the names of files.
  const repaired = await repairMigration(
    {
      cwd,
      directory,
      tsconfig: site.tsconfig,
      configs: dryRun || !exists(site.tsconfig) ? configs : new Map(),
      existing,
      conversion,
    },
    options,
  );
  const written = setup ? [] : initial.changes.map(({ path }) => path);
  commits.push(...(committer?.commitFiles([...written, ...repaired.changed], REPAIR_MESSAGE) ?? []));

  const last = setup
    ? await carryOut(
        planFinish(site, dryRun ? overlayOf(first, conversion, repaired, cwd) : undefined),
        FINISH_MESSAGE,
      )
    : NOTHING;
  return {
    files: withFindings(repaired.files, [initial, last], cwd),
    sideEffects: conversion.sideEffects,
    commits,
    repairs: repaired.repairs,
    setup: summaryOf([initial, last], cwd, willInstall),
    checks: await checkAfter(commands, passedBefore, cwd, options),
    created: repaired.created,
    advice: hasOutputs ? advice : [],
  };
}
