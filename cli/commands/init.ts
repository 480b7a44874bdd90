import { createColors } from 'picocolors';
import { printable } from '../../report';
import { init, type Advice } from '../../workflows/init';
import { defineCommand, type ExitCode } from '../command';
import { DRY_RUN_FLAG } from '../flags';
import { usesColor } from '../terminal';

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
  async run([directory], { 'dry-run': dryRun }): Promise<ExitCode> {
    const plan = await init(directory, { dryRun });
    const name = printable(plan.path);
    let outcome = `${name} exists, and is left as it is.\n`;
    if (plan.text !== undefined) outcome = dryRun ? `Would write ${name}:\n${plan.text}` : `Wrote ${name}.\n`;
    const next =
      'Next: make the changes above, or let `flowshift setup` make them, and run `flowshift convert` and `flowshift fix`.\n';
    process.stdout.write(`${outcome}\n${formatAdvice(plan.advice)}${next}`);
    return 0;
  },
});
