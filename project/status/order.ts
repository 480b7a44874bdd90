// The order in which to convert the directories that still have Flow.
import { posix } from 'node:path';
import type { Cycle, DirectoryStatus, Status, Step } from '../../core/status';
import { componentsOf, leafiestFirst, loopIn, type Graph } from './graph';

/** An edge is repeated for each import behind it, which gives it its weight within a cycle. */
function directoryGraphOf(files: Graph): Graph {
  const graph = new Map<string, string[]>();
  for (const [file, imports] of files) {
    const directory = posix.dirname(file);
    const targets = graph.get(directory) ?? [];
    graph.set(directory, targets);
    for (const imported of imports) {
      if (files.has(imported) && posix.dirname(imported) !== directory) targets.push(posix.dirname(imported));
    }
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
  const graph = directoryGraphOf(files);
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
