import { dirname } from 'node:path';
import type { Project } from '../../project/project';
import { runsAsItIs } from '../../project/runnable';
import type { Verdict } from './verdict';

/** Whether a rewritten field of package.json now hands TypeScript to those who have no compiler for it. */
export function isLeftToNode(project: Project, manifestPath: string, { mention, file }: Verdict): boolean {
  if (mention.entry === undefined || mention.kind !== 'path') return false;
  if (mention.entry === 'bin') return !/^#!.*(babel|tsx|register)/.test(project.sources.textOf(file) ?? '');
  const manifest = project.layout.manifests.of(dirname(manifestPath));
  const isBuilt = Object.keys(manifest?.scripts ?? {}).some((name) =>
    /build|compile|^prepa|^prepub/.test(name),
  );
  return !manifest?.private && !isBuilt && runsAsItIs(project, file);
}
