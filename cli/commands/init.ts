import { realpathSync, statSync } from 'node:fs';
import { createColors } from 'picocolors';
import { FileError, Refusal } from '../../disk/errors';
import type { Advice } from '../../toolchain/init';
import { displayPath } from '../../disk/paths';
import { printable } from '../../report';
import { defineCommand, type ExitCode } from '../command';
import { DRY_RUN_FLAG } from '../flags';
import { usesColor } from '../terminal';

/** The real path of the one folder that a command is given. */
export function directoryOf([name = '.', ...others]: readonly string[]): string {
  if (others.length > 0) throw new Refusal('Give one folder at most.');
  const stats = statSync(name, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) throw new Refusal(`${name}: ${stats ? 'not a folder' : 'no such folder'}.`);
  return realpathSync(name);
}

export function formatAdvice(advice: readonly Advice[]): string {
  const { bold } = createColors(usesColor());
  return advice
    .map(
      ({ topic, steps }) =>
        `${bold(printable(topic))}\n${steps.map((step) => `  - ${printable(step)}\n`).join('')}\n`,
    )
    .join('');
}

export default defineCommand({
  flags: { ...DRY_RUN_FLAG },
  examples: [
    ['init', 'Write tsconfig.json, and list what else to change'],
    ['init packages/core --dry-run', 'Show what it would write there'],
  ],
  async run(paths, flags): Promise<ExitCode> {
    const { planInit, writeTsconfig } = require('../../toolchain/init') as typeof import('../../toolchain/init');
    const plan = planInit(directoryOf(paths));
    const name = printable(displayPath(plan.path, realpathSync('.')));
    let outcome = `${name} exists, and is left as it is.\n`;
    if (plan.text !== undefined && flags['dry-run']) outcome = `Would write ${name}:\n${plan.text}`;
    else if (plan.text !== undefined) {
      await writeTsconfig(plan).catch((error: unknown) => {
        throw error instanceof FileError ? new Refusal(`${error.message}.`) : error;
      });
      outcome = `Wrote ${name}.\n`;
    }
    const next = 'Next: make the changes above, and run `flowshift convert` and `flowshift fix`.\n';
    process.stdout.write(`${outcome}\n${formatAdvice(plan.advice)}${next}`);
    return 0;
  },
});
