// What brings every boundary file up to date with its source, in both directions.
import type { Finding } from '../../core/findings';
import { familyOf } from '../../disk/paths';
import type { Project } from '../../project/project';
import type { Task } from '../plan';
import { findingOf } from './findings';
import { FlowSide } from './for-flow';
import { planForTypeScript } from './for-typescript';
import { Outlook } from './outlook';
import { cleanupsOf } from './side';
import { withDeclarations } from './typescript-declarations';

export interface SyncPlan {
  /** Each changes one file. */
  writes: Task[];
  removals: Task[];
  findings: [module: string, Finding][];
  /** The generated files whose hash a person has deleted. They are neither written nor removed. */
  takenOver: string[];
}

export function planSync(project: Project): SyncPlan {
  const outlook = new Outlook(project, new Map());
  const [flow, typeScript] = withDeclarations(
    project,
    outlook.renamed,
    (compiler) =>
      [new FlowSide(outlook, compiler), planForTypeScript(outlook, compiler, { isThorough: true })] as const,
  );
  const writes = [...flow.tasksIn(outlook), ...flow.mappers.tasksAfter(), ...typeScript.tasksIn(outlook)];
  const unreadable = [...outlook.javaScript, ...outlook.typeScript]
    .filter((path) => familyOf(path).declarations.includes(path) && project.dialectOf(path) === 'unreadable')
    .map((path): [string, Finding] => [path, findingOf('unreadable-declarations')]);
  return {
    writes,
    removals: cleanupsOf(outlook, [flow, typeScript], writes).filter(
      ({ path }) => !outlook.isTakenOver(path),
    ),
    findings: [...flow.findings, ...typeScript.findings, ...unreadable],
    takenOver: [...outlook.generated.keys()].filter((path) => outlook.isTakenOver(path)),
  };
}
