// Surveys a project, and changes nothing.
import { dirname, join, posix, resolve } from 'node:path';
import { staysForGood } from '../conversion/boundary/for-good';
import type { DirectoryStatus, Status, Tally } from '../core/status';
import { markerOf } from '../project/marker';
import { isStale } from '../project/status/stale';
import { isFlowIgnored, listSourceFiles } from '../project/discover';
import { Refusal } from '../core/errors';
import { isDownloaded } from '../project/libdefs';
import { displayPath, isJavaScriptPath, isWithin } from '../disk/paths';
import { targetOf } from '../project/targets';
import { Project } from '../project/project';
import { orderOf, packageOrderOf, type Member } from '../project/status/order';
import { censusOf, type Census } from '../project/status/census';

export interface StatusOptions {
  cwd?: string;
  onProgress?: (progress: { phase: string; done: number; total: number }) => void;
}

function tallyOf(censuses: readonly Census[]): Tally {
  const sum = (valueOf: (census: Census) => number): number =>
    censuses.reduce((total, census) => total + valueOf(census), 0);
  const sizeOf = (wanted: Census['language']): Tally['flow'] => ({
    files: sum(({ language }) => Number(language === wanted)),
    lines: sum(({ language, lines }) => (language === wanted ? lines : 0)),
  });
  return {
    flow: sizeOf('flow'),
    typescript: sizeOf('typescript'),
    javascript: sizeOf('javascript'),
    suppressions: {
      flow: sum(({ suppressions }) => suppressions.flow),
      typescript: sum(({ suppressions }) => suppressions.typescript),
      flowshift: sum(({ suppressions }) => suppressions.flowshift),
    },
  };
}

function directoriesOf(censuses: ReadonlyMap<string, Census>): DirectoryStatus[] {
  const byDirectory = new Map<string, Census[]>();
  for (const [path, census] of censuses) {
    const siblings = byDirectory.get(posix.dirname(path)) ?? [];
    siblings.push(census);
    byDirectory.set(posix.dirname(path), siblings);
  }
  // A directory's own come straight after it, before `name-2`.
  const keyOf = (path: string): string => (path === '.' ? '' : path.replaceAll('/', '\0'));
  return [...byDirectory]
    .sort(([a], [b]) => (keyOf(a) < keyOf(b) ? -1 : 1))
    .map(([path, siblings]) => ({ path, ...tallyOf(siblings) }));
}

function folderOf(name: string, cwd: string): string {
  const target = targetOf(name, cwd);
  if (target.kind === 'skipped') throw new Refusal(`${name}: ${target.reason}.`);
  if (target.kind === 'file' || target.matches) throw new Refusal(`${name}: not a folder.`);
  return target.directory;
}

/** Throws a Refusal if `name` is not a folder. */
export function statusOf(name: string, { cwd = process.cwd(), onProgress }: StatusOptions = {}): Status {
  const folder = folderOf(name, cwd);
  const project = Project.around(folder, cwd);
  const shown = (path: string): string => displayPath(path, cwd);
  const censuses = new Map<string, Census>();
  const stale: Status['stale'] = [];
  const paths = listSourceFiles(project, folder);
  for (const [index, path] of paths.entries()) {
    onProgress?.({ phase: 'Reading', done: index, total: paths.length });
    project.sources.release();
    if (isJavaScriptPath(path) && isFlowIgnored(project, path)) continue;
    const text = project.sources.textOf(path) ?? '';
    const marker = markerOf(text);
    if (!marker && !isDownloaded(path, text)) censuses.set(shown(path), censusOf(project, path));
    if (marker && isStale(path))
      stale.push({ path: shown(path), source: shown(join(dirname(path), marker.source)) });
  }

  const isDue = (path: string): boolean => !staysForGood(project, resolve(cwd, path));
  const flowFiles = [...censuses].filter(([path, { language }]) => language === 'flow' && isDue(path));
  const graph = new Map(flowFiles.map(([path, { imports }]) => [path, imports.map(shown)]));
  const directories = directoriesOf(censuses);
  const problems = [
    ...[...project.listings.problems]
      .filter(([path]) => isWithin(folder, path) && project.has(path))
      .map(([path, cause]) => ({ path: shown(path), message: `Cannot read the folder: ${cause}` })),
    ...[...project.layout.manifests.problems].map(([path, cause]) => ({ path: shown(path), message: cause })),
    ...[...censuses].flatMap(([path, { problem }]) => (problem ? [{ path, message: problem }] : [])),
  ];
  const total = tallyOf([...censuses.values()]);
  const ordered = orderOf(graph, directoriesOf(new Map(flowFiles)));
  const status: Status = { version: 1, total, directories, ...ordered, stale, problems };
  if (!project.workspaces.around(folder)) return status;

  const members = flowFiles.flatMap(([path, { lines }]): [string, Member][] => {
    const workspace = project.workspaces.containing(resolve(cwd, path));
    return workspace ? [[path, { name: workspace.name, path: shown(workspace.directory), lines }]] : [];
  });
  const { packages, cycles } = packageOrderOf(graph, new Map(members));
  return { ...status, packages, cycles: { ...status.cycles, packages: cycles } };
}
