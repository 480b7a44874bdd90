// The order in which to convert the directories and packages that still have Flow.
import { posix } from 'node:path';
import type { Cycle, DirectoryStatus, PackageStep, Status, Step } from '../../core/status';
import { componentsOf, leafiestFirst, loopIn, type Graph } from './graph';

/** An edge is repeated for each import behind it, which gives it its weight within a cycle. */
function groupedBy(files: Graph, groupOf: (file: string) => string | undefined): Graph {
  const graph = new Map<string, string[]>();
  for (const [file, imports] of files) {
    const group = groupOf(file);
    if (group === undefined) continue;
    const targets = graph.get(group) ?? [];
    graph.set(group, targets);
    for (const target of imports.filter((each) => files.has(each)).map(groupOf))
      if (target !== undefined && target !== group) targets.push(target);
  }
  return graph;
}

function cyclesIn(graph: Graph, components: readonly string[][]): Cycle[] {
  return components
    .filter((members) => members.length > 1)
    .map((members) => ({ members, loop: loopIn(graph, members) }));
}

/** `convert` takes a folder with all below it, which a later step may be meant to convert. */
function argumentFor(path: string, later: readonly string[]): string {
  if (!later.some((other) => path === '.' || other.startsWith(`${path}/`))) return path;
  // `?` stands in for the characters of a name that a glob would act on.
  return posix.join(path.replace(/[*[\]{}()!|\\]/g, '?'), '*.{js,jsx,mjs,cjs,flow}');
}

/** `files` has each Flow file with what it imports. */
export function orderOf(
  files: Graph,
  directories: readonly DirectoryStatus[],
): Pick<Status, 'order' | 'cycles'> {
  const graph = groupedBy(files, posix.dirname);
  const components = componentsOf(graph);
  const paths = components.flatMap((component) => leafiestFirst(graph, component));
  const sizes = new Map(directories.map(({ path, flow }) => [path, flow]));
  const order = paths.map((path, index): Step => ({
    path,
    argument: argumentFor(path, paths.slice(index + 1)),
    files: sizes.get(path)?.files ?? 0,
    lines: sizes.get(path)?.lines ?? 0,
    imports: [...new Set(graph.get(path))].sort(),
  }));
  return {
    order,
    cycles: { directories: cyclesIn(graph, components), files: cyclesIn(files, componentsOf(files)) },
  };
}

export interface Member {
  /** Of its package. */
  name: string;
  path: string;
  lines: number;
}

/** `members` has those of the Flow files that lie in a workspace package. */
export function packageOrderOf(
  files: Graph,
  members: ReadonlyMap<string, Member>,
): { packages: PackageStep[]; cycles: Cycle[] } {
  const steps = new Map<string, PackageStep>();
  const graph = groupedBy(files, (file) => members.get(file)?.name);
  for (const { name, path, lines } of members.values()) {
    const step = steps.get(name) ?? {
      name,
      path,
      files: 0,
      lines: 0,
      imports: [...new Set(graph.get(name))].sort(),
    };
    steps.set(name, { ...step, files: step.files + 1, lines: step.lines + lines });
  }
  const components = componentsOf(graph);
  const names = components.flatMap((component) => leafiestFirst(graph, component));
  return { packages: names.flatMap((name) => steps.get(name) ?? []), cycles: cyclesIn(graph, components) };
}
