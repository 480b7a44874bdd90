// `--check`: the project's own commands, before a migration and after it.
import { runCommand } from '../../toolchain/run';
import type { Steps } from '../journal/journal';
import type { WorkflowOptions } from '../options';

export interface CheckResult {
  command: string;
  passedBefore: boolean;
  passedAfter: boolean;
  /** What it printed after the migration. */
  output: string;
}

async function run(
  commands: readonly string[],
  index: number,
  phase: string,
  cwd: string,
  { signal, onProgress }: WorkflowOptions,
): ReturnType<typeof runCommand> {
  onProgress?.({ phase, done: index, total: commands.length });
  return runCommand(commands[index] ?? '', cwd, signal);
}

/** Tells of each command whether it passes. A run that goes on from another takes that one's answers. */
export async function checkBefore(
  commands: readonly string[],
  steps: Steps,
  cwd: string,
  options: WorkflowOptions,
): Promise<boolean[]> {
  const answers: boolean[] = [];
  for (const [index, command] of commands.entries()) {
    const work = async (): Promise<boolean> =>
      (await run(commands, index, 'Running the checks before', cwd, options)).isPassed;
    answers.push(await steps.step(`check ${command}`, work));
  }
  return answers;
}

export async function checkAfter(
  commands: readonly string[],
  before: readonly boolean[],
  cwd: string,
  options: WorkflowOptions,
): Promise<CheckResult[]> {
  const results: CheckResult[] = [];
  for (const [index, command] of commands.entries()) {
    const { isPassed, output } = await run(commands, index, 'Running the checks after', cwd, options);
    options.signal?.throwIfAborted();
    results.push({ command, passedBefore: before[index] === true, passedAfter: isPassed, output });
  }
  return results;
}
