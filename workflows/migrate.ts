// `migrate`: the whole way from Flow to a strict build that passes.
import { Committer } from '../conversion/commit';
import type { FileChange, RepairSummary } from '../core/outcome';
import { displayPath, isTypeScriptPath, isWithin, nearestWith } from '../disk/paths';
import { listSourceFiles } from '../project/discover';
import { Project } from '../project/project';
import { findRoot } from '../project/root';
import { planInit, writeTsconfig, type Advice, type InitPlan } from '../toolchain/init';
import { convertPaths, type ConvertResult } from './convert';
import { cwdOf, directoryOf, type WritingOptions } from './options';
import { loadFixes, refusingBadConfig } from './steps/repair';
import { repairMigration } from './steps/repair-migration';
import { requireUndoable } from './steps/undoable';

export interface MigrateOptions extends WritingOptions {
  /** Commit each step. */
  commit?: boolean;
}

export interface MigrateResult extends ConvertResult {
  repairs: RepairSummary;
  /** New files other than the converted ones, such as tsconfig.json. */
  created: FileChange[];
  advice: Advice[];
}

const COMMIT_MESSAGE = 'Make the strict TypeScript build pass';

/** A folder within a project that has its tsconfig.json gets none of its own. */
function planFor(directory: string, cwd: string): InitPlan {
  const configured = nearestWith('tsconfig.json', directory);
  return planInit(
    configured !== undefined && isWithin(findRoot(directory, cwd), configured) ? configured : directory,
  );
}

/** Migrates a folder. Throws a Refusal before any change. */
export async function migrate(dir = '.', options: MigrateOptions = {}): Promise<MigrateResult> {
  const { force, commit, dryRun } = options;
  const cwd = cwdOf(options);
  const directory = directoryOf(dir, cwd);
  const plan = planFor(directory, cwd);
  const existing = listSourceFiles(Project.around(directory, cwd), directory).filter(isTypeScriptPath);
  if (plan.text === undefined) await refusingBadConfig(() => loadFixes().checkConfig(plan.path));
  if (!dryRun && !force) requireUndoable(existing, directory, cwd);
  const committer = commit && !dryRun ? new Committer([directory]) : undefined;

  const conversion = await convertPaths([directory], { ...options, keepSource: true });
  options.signal?.throwIfAborted();
  const hasOutputs = conversion.files.some(({ output }) => output !== undefined);
  const isNew = plan.text !== undefined && (hasOutputs || existing.length > 0);
  if (isNew && !dryRun) await writeTsconfig(plan);

  const configs = new Map(plan.text === undefined ? [] : [[plan.path, plan.text]]);
  const { files, repairs, created, changed } = await repairMigration(
    { cwd, directory, tsconfig: plan.path, configs, existing, conversion },
    options,
  );
  const committed = committer?.commitFiles([...(isNew ? [plan.path] : []), ...changed], COMMIT_MESSAGE) ?? [];
  return {
    files,
    sideEffects: conversion.sideEffects,
    commits: [...conversion.commits, ...committed],
    repairs,
    created: [...(isNew ? [{ path: displayPath(plan.path, cwd), after: plan.text }] : []), ...created],
    advice: hasOutputs ? plan.advice : [],
  };
}
