import { familyOf } from '../../disk/paths';
import type { Project } from '../../project/project';
import { Toolchain } from '../../toolchain/toolchain';

/** Whether no conversion will ever take a Flow file: a tool needs it as it is, or it has its `.d.ts` already. */
export function staysForGood(project: Project, path: string): boolean {
  const [flow, typeScript] = familyOf(path).declarations;
  const hasCounterpart =
    path === flow && project.has(typeScript) && project.dialectOf(typeScript) === 'typescript';
  return hasCounterpart || Toolchain.of(project).keeps(path) !== undefined;
}
