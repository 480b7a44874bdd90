// Plans a conversion in place so that both checkers, and the program, work on whatever part is left in Flow.
import { skipped, type Attempt } from '../converter';
import type { Plan } from '../execute';
import { isConverted, isRenamed, taskInPlace, type Task } from '../plan';
import type { TextFile } from '../../disk/read';
import type { Project } from '../../project/project';
import { planForFlow } from './for-flow';
import { planForTypeScript } from './for-typescript';
import { planImporters } from './importers';
import { Outlook } from './outlook';

const HELD_BACK = 'Flow files still import it, so it stays until they are converted';

function taskToWrite(file: TextFile, existing: TextFile | undefined): Task {
  return {
    path: file.path,
    changes: [existing ? { kind: 'replace', file: existing, text: file.text } : { kind: 'create', file }],
  };
}

/** `isInRun` says whether a path lies in what the command was given. The attempts come back amended. */
export function planWithBoundary(
  project: Project,
  attempts: readonly Attempt[],
  isInRun: (path: string) => boolean,
): { plan: Plan; attempts: Attempt[] } {
  const converted = attempts.filter(isConverted);
  const outlook = new Outlook(project, new Map(converted.filter(isRenamed).map((each) => [each.path, each])));
  const flow = planForFlow(outlook);
  const proceeding = converted.filter(({ path }) => !flow.heldBack.has(path));
  const rewritten = new Set(proceeding.map(({ path }) => path));
  const importers = planImporters(outlook, (path) => rewritten.has(path));
  const typeScript = planForTypeScript(outlook, importers.edited, isInRun);

  const preparations = [
    ...importers.tasks,
    ...typeScript.declarations.map((file) => taskToWrite(file, outlook.generated.get(file.path))),
  ];
  const conversions = proceeding.map((each) => taskInPlace(project, each, flow.declarations.get(each.path)));
  const touched = [...preparations, ...conversions].flatMap(({ changes }) =>
    changes.map(({ file }) => file.path),
  );
  const needed = new Set([...touched, ...flow.kept, ...typeScript.kept]);
  const cleanups = [...outlook.generated.values()]
    .filter(({ path }) => !needed.has(path))
    .map((file): Task => ({ path: file.path, changes: [{ kind: 'remove', file }] }));

  const byPath = new Map(
    attempts.filter(({ path }) => !outlook.generated.has(path)).map((each) => [each.path, each]),
  );
  for (const path of flow.heldBack)
    byPath.set(path, { path, lines: byPath.get(path)?.lines, ...skipped(HELD_BACK) });
  for (const [path, finding] of [...importers.problems, ...typeScript.problems]) {
    const known = byPath.get(path) ?? { path, ...skipped('It is outside the paths given') };
    if (known.status !== 'failed') byPath.set(path, { ...known, findings: [...known.findings, finding] });
  }
  return { plan: { preparations, conversions, cleanups }, attempts: [...byPath.values()] };
}
