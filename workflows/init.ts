// `init`: writes the tsconfig.json, and says what else must change.
import { Refusal } from '../core/errors';
import { FileError } from '../disk/errors';
import { displayPath } from '../disk/paths';
import { planInit, writeTsconfig, type InitPlan } from '../toolchain/init';
import { cwdOf, directoryOf, type WritingOptions } from './options';

export type { Advice } from '../toolchain/init';

/** The result's path is relative to the working directory. Throws a Refusal. */
export async function init(dir = '.', options: WritingOptions = {}): Promise<InitPlan> {
  const cwd = cwdOf(options);
  const plan = planInit(directoryOf(dir, cwd));
  if (!options.dryRun) {
    await writeTsconfig(plan).catch((error: unknown) => {
      throw error instanceof FileError ? new Refusal(`${error.message}.`) : error;
    });
  }
  return { ...plan, path: displayPath(plan.path, cwd) };
}
