// Plans a conversion in place so that both checkers, and the program, work on whatever part is left in Flow.
import { dirname } from 'node:path';
import type { Finding } from '../../core/findings';
import { displayPath, stemOf } from '../../disk/paths';
import type { Project } from '../../project/project';
import { skipped, type Attempt } from '../converter';
import type { Plan } from '../execute';
import { isConverted, isRenamed, taskInPlace } from '../plan';
import { findingOf } from './findings';
import { FlowSide } from './for-flow';
import { planForTypeScript } from './for-typescript';
import { Outlook } from './outlook';
import { cleanupsOf } from './side';
import { withDeclarations } from './typescript-declarations';

const HELD_BACK = 'Flow files still import it, so it stays until they are converted';

/** The imports of a converted file that Flow could check, and that its tsconfig leaves unchecked. */
function lostTypesOf(outlook: Outlook, path: string): [string, Finding][] {
  const { project } = outlook;
  const isLost = (specifier: string): boolean =>
    outlook.leadsCompilerToBuild(specifier, path) &&
    project.isTyped(project.resolve(specifier, path) ?? '') &&
    !project.packageTypes.existFor(specifier, path);
  const config = project.tsconfigOf(path)?.path;
  if (config === undefined) return [];
  return [...new Set(outlook.specifiersOf(path, isLost))].map((specifier) => {
    const target = displayPath(stemOf(project.resolve(specifier, path) ?? ''), dirname(config));
    const tsconfig = displayPath(config, project.options.roots[0] ?? '');
    return [
      path,
      findingOf('types-of-build-output', {
        specifier,
        target: target.replace(/^(?!\.\.\/)/, './'),
        tsconfig,
      }),
    ];
  });
}

/** `edited` has the new texts of files that are not converted. The attempts come back amended. */
export function planWithBoundary(
  project: Project,
  attempts: readonly Attempt[],
  edited: ReadonlyMap<string, string> = new Map(),
): { plan: Plan; attempts: Attempt[] } {
  const converted = attempts.filter(isConverted);
  const outlook = new Outlook(project, new Map(converted.filter(isRenamed).map((each) => [each.path, each])));
  const flow = new FlowSide(outlook);
  const proceeding = converted.filter(({ path }) => !flow.heldBack.has(path));
  const typeScript = withDeclarations(project, outlook.renamed, (compiler) =>
    planForTypeScript(outlook, compiler, { edited }),
  );

  // Two edits of one file cannot be made at once.
  const mappers = flow.mappers.tasksAfter(edited);
  const [later, atOnce] = [
    mappers.filter(({ path }) => edited.has(path)),
    mappers.filter(({ path }) => !edited.has(path)),
  ];
  const preparations = [...atOnce, ...typeScript.tasksIn(outlook)];
  const conversions = proceeding.map((each) => taskInPlace(project, each, flow.declarations.get(each.path)));
  const cleanups = [...later, ...cleanupsOf(outlook, [flow, typeScript], [...preparations, ...conversions])];

  const byPath = new Map(
    attempts.filter(({ path }) => !outlook.generated.has(path)).map((each) => [each.path, each]),
  );
  for (const path of flow.heldBack)
    byPath.set(path, { path, lines: byPath.get(path)?.lines, ...skipped(HELD_BACK) });
  const lost = [...outlook.renamed.keys()].flatMap((path) => lostTypesOf(outlook, path));
  for (const [path, finding] of [...typeScript.findings, ...lost]) {
    const known = byPath.get(path) ?? { path, ...skipped('It is outside the paths given') };
    if (known.status !== 'failed') byPath.set(path, { ...known, findings: [...known.findings, finding] });
  }
  return { plan: { preparations, conversions, cleanups }, attempts: [...byPath.values()] };
}
