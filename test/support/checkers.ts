// The real Flow and tsc, in a temporary project. Each error is given as `file:line`.
import { join } from 'node:path';
import { REPOSITORY, type Sandbox } from './sandbox';

const TOOLS = join(REPOSITORY, 'test/e2e/node_modules');

export const COMPILERS = {
  5: join(TOOLS, 'typescript-5/bin/tsc'),
  6: join(REPOSITORY, 'node_modules/typescript/bin/tsc'),
  7: join(REPOSITORY, 'node_modules/typescript-native/bin/tsc'),
};

/** Only the end-to-end suite has Flow. `name` is that of its package there. */
export function flowErrors(project: Sandbox, name = 'flow-bin'): string[] {
  const command = name === 'flow-bin' ? 'full-check' : 'check';
  const { stdout, stderr } = project.exec(process.execPath, [join(TOOLS, name, 'cli.js'), command, '--json']);
  if (!stdout) throw new Error(stderr);
  const { errors } = JSON.parse(stdout) as { errors: { message: { path: string; line: number }[] }[] };
  const places = errors.map(
    ({ message: [first] }) => `${first!.path.replace(`${project.root}/`, '')}:${first!.line}`,
  );
  return [...new Set(places)];
}

export function tscErrors(project: Sandbox, args: string[] = [], compiler = COMPILERS[7]): string[] {
  const { code, stdout, stderr } = project.exec(process.execPath, [compiler, ...args]);
  const lines = stdout.match(/^.*error TS.*/gm) ?? [];
  if (code !== 0 && lines.length === 0) throw new Error(stdout + stderr);
  return lines.map((line) => line.replace(/\((\d+),.*/, ':$1'));
}
