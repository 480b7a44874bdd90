// The last edits of a migration: the end of Flow's tooling, and what the linter makes of the converted files.
import { resolve } from 'node:path';
import { planFinish, type SetupPlan } from '../../toolchain/plan';
import { planLint } from '../../toolchain/tools/eslint/reconcile';
import type { Overlay } from '../../toolchain/tree';
import type { ConvertResult } from '../convert';
import type { WritingOptions } from '../options';
import type { RepairedMigration } from './repair-migration';
import { FINISH, LINT, type Tooling } from './tooling';
import { undoablePartOf } from './undoable';

export interface Migrated {
  setup: SetupPlan;
  conversion: ConvertResult;
  repaired: RepairedMigration;
}

/** The project as a dry run would have left it. */
function overlayOf({ setup, conversion, repaired }: Migrated, cwd: string): Overlay {
  const changes = [...setup.changes, ...conversion.sideEffects, ...repaired.created];
  const overlay = new Map(changes.map(({ path, after }) => [resolve(cwd, path), after]));
  for (const { path, output, after } of repaired.files)
    if (output !== undefined) overlay.set(resolve(cwd, path), undefined).set(resolve(cwd, output), after);
  return overlay;
}

/** Gives the plans that were carried out. */
export async function finish(
  tooling: Tooling,
  migrated: Migrated,
  { dryRun, force, signal, onProgress }: WritingOptions,
): Promise<SetupPlan[]> {
  const { site } = tooling;
  const { cwd } = site;
  const last = await tooling.carryOut(FINISH, () => {
    if (dryRun) return planFinish(site, overlayOf(migrated, cwd));
    return force ? planFinish(site) : undoablePartOf(planFinish(site), cwd);
  });
  // Without the install, the linter lacks what it needs to read TypeScript.
  if (!tooling.willInstall) return [last];
  const lint = await tooling.carryOut(LINT, () => {
    onProgress?.({ phase: 'Linting', done: 0, total: 1 });
    const converted = migrated.conversion.files.flatMap(({ path, output = path, before }) =>
      output === path ? [] : { path: resolve(cwd, path), output: resolve(cwd, output), before },
    );
    return planLint(site, converted, signal);
  });
  return [last, lint];
}
