// The last edits of a migration: the end of Flow's tooling, and what the linter makes of the converted files.
import { resolve } from 'node:path';
import { planFinish, type SetupPlan } from '../../toolchain/plan';
import { planLint } from '../../toolchain/tools/eslint/reconcile';
import type { ConvertResult } from '../convert';
import type { WritingOptions } from '../options';
import { overlayOf } from './overlay';
import type { RepairedMigration } from './repair-migration';
import { FINISH, LINT, type Tooling } from './tooling';
import { undoablePartOf } from './undoable';

export interface Migrated {
  setup: SetupPlan;
  conversion: ConvertResult;
  repaired: RepairedMigration;
}

/** Gives the plans that were carried out. */
export async function finish(
  tooling: Tooling,
  { setup, conversion, repaired }: Migrated,
  { dryRun, force, signal, onProgress }: WritingOptions,
): Promise<SetupPlan[]> {
  const { site } = tooling;
  const { cwd } = site;
  const last = await tooling.carryOut(FINISH, () => {
    const changes = [...setup.changes, ...conversion.sideEffects, ...repaired.created];
    if (dryRun) return planFinish(site, overlayOf(changes, repaired.files, cwd));
    return force ? planFinish(site) : undoablePartOf(planFinish(site), cwd);
  });
  // Without the install, the linter lacks what it needs to read TypeScript.
  if (!tooling.willInstall) return [last];
  const lint = await tooling.carryOut(LINT, () => {
    onProgress?.({ phase: 'Linting', done: 0, total: 1 });
    const converted = conversion.files.flatMap(({ path, output = path, before }) =>
      output === path ? [] : { path: resolve(cwd, path), output: resolve(cwd, output), before },
    );
    return planLint(site, converted, signal);
  });
  return [last, lint];
}
