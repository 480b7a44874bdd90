// `--check`: the project's own commands, before a migration and after it.
import { runCommand } from '../../toolchain/run';
import type { WorkflowOptions } from '../options';

export interface CheckResult {
  command: string;
  passedBefore: boolean;
  passedAfter: boolean;
  /** What it printed after the migration. */
  output: string;
}

async function runAll(
  commands: readonly string[],
  when: string,
  cwd: string,
  { signal, onProgress }: WorkflowOptions,
): Promise<Awaited<ReturnType<typeof runCommand>>[]> {
  const outcomes = [];
  for (const [done, command] of commands.entries()) {
    onProgress?.({ phase: `Running the checks ${when}`, done, total: commands.length });
    outcomes.push(await runCommand(command, cwd, signal));
  }
  return outcomes;
}

/** Tells of each command whether it passes. */
export async function checkBefore(
  commands: readonly string[],
  cwd: string,
  options: WorkflowOptions,
): Promise<boolean[]> {
  return (await runAll(commands, 'before', cwd, options)).map(({ isPassed }) => isPassed);
}

export async function checkAfter(
  commands: readonly string[],
  before: readonly boolean[],
  cwd: string,
  options: WorkflowOptions,
): Promise<CheckResult[]> {
  const outcomes = await runAll(commands, 'after', cwd, options);
  return outcomes.map(({ isPassed, output }, index) => ({
    command: commands[index] ?? '',
    passedBefore: before[index] === true,
    passedAfter: isPassed,
    output,
  }));
}
