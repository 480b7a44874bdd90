// Surveys a project, and changes nothing.
import { dirname, join, posix } from 'node:path';
import type { DirectoryStatus, Status, Tally } from '../../core/status';
import { markerOf } from '../boundary/marker';
import { isStale } from '../boundary/stale';
import { isFlowIgnored, listSourceFiles } from '../discover';
import { Refusal } from '../errors';
import { isDownloaded } from '../libdefs';
import { displayPath, isJavaScriptPath, isWithin } from '../paths';
import { targetOf } from '../targets';
import { Workspace } from '../workspace';
import { orderOf } from './order';
import { surveyFile, type Survey } from './survey';

export interface StatusOptions {
  cwd?: string;
  onProgress?: (progress: { phase: string; done: number; total: number }) => void;
}

function tallyOf(surveys: readonly Survey[]): Tally {
  const sum = (valueOf: (survey: Survey) => number): number =>
    surveys.reduce((total, survey) => total + valueOf(survey), 0);
  const sizeOf = (wanted: Survey['language']): Tally['flow'] => ({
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

function directoriesOf(surveys: ReadonlyMap<string, Survey>): DirectoryStatus[] {
  const byDirectory = new Map<string, Survey[]>();
  for (const [path, survey] of surveys) {
    const siblings = byDirectory.get(posix.dirname(path)) ?? [];
    siblings.push(survey);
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
  const workspace = Workspace.around(folder, cwd);
  const shown = (path: string): string => displayPath(path, cwd);
  const surveys = new Map<string, Survey>();
  const stale: Status['stale'] = [];
  const paths = listSourceFiles(workspace, folder);
  for (const [index, path] of paths.entries()) {
    onProgress?.({ phase: 'Reading', done: index, total: paths.length });
    workspace.sources.release();
    if (isJavaScriptPath(path) && isFlowIgnored(workspace, path)) continue;
    const text = workspace.sources.textOf(path) ?? '';
    const marker = markerOf(text);
    if (!marker && !isDownloaded(path, text)) surveys.set(shown(path), surveyFile(workspace, path));
    if (marker && isStale(path))
      stale.push({ path: shown(path), source: shown(join(dirname(path), marker.source)) });
  }

  const flowFiles = [...surveys].filter(([, { language }]) => language === 'flow');
  const graph = new Map(flowFiles.map(([path, { imports }]) => [path, imports.map(shown)]));
  const directories = directoriesOf(surveys);
  const problems = [
    ...[...workspace.listings.problems]
      .filter(([path]) => isWithin(folder, path) && workspace.has(path))
      .map(([path, cause]) => ({ path: shown(path), message: `Cannot read the folder: ${cause}` })),
    ...[...surveys].flatMap(([path, { problem }]) => (problem ? [{ path, message: problem }] : [])),
  ];
  const total = tallyOf([...surveys.values()]);
  return { version: 1, total, directories, ...orderOf(graph, directories), stale, problems };
}
