// Which patch brought an error about, found without trying the patches one by one.
import type * as ts from '../compiler/typescript';
import { sourcesOf } from '../inference/sources';
import { identifiersOf, nodeAt, perNode } from '../syntax/nodes';
import type { Patch } from './patch';
import type { FileState, Problem, ProjectState } from './state';

const MAX_STEPS = 8;

/** The patch in whose own text an error lies. */
export function authorOf(file: FileState, { start, end }: Problem): Patch | undefined {
  const author = file.draft.authorOf(start, end);
  if (author !== 'imports') return typeof author === 'object' ? author : undefined;
  const text = file.draft.text.slice(start, end);
  return file.patches.findLast(({ imports }) =>
    imports.some(({ local, specifier }) => text.includes(local) || text.includes(specifier)),
  );
}

export class Blame {
  constructor(private readonly project: ProjectState) {}

  /** A file's patches, by the node that holds what each wrote. */
  readonly #patchesIn = perNode((source: ts.SourceFile): Map<ts.Node, Patch> => {
    const byNode = new Map<ts.Node, Patch>();
    for (const patch of this.project.files.get(source.fileName)?.patches ?? []) {
      for (const { start, end, text } of patch.file.draft.additionsOf(patch)) {
        const written = text.replace(/[\s(),;]+$/, '');
        if (written) byNode.set(nodeAt(source, end - text.trimStart().length, start + written.length), patch);
      }
    }
    return byNode;
  });

  /** The likeliest of the suspects: the nearest one that the types around the error come from. */
  culpritOf(file: FileState, problem: Problem, suspects: ReadonlySet<Patch>): Patch | undefined {
    if (suspects.size <= 1) return [...suspects][0];
    const { context, catalog } = this.project;
    const source = this.project.sourceOf(file);
    for (const node of sourcesOf(nodeAt(source, problem.start, problem.end), context, MAX_STEPS)) {
      const patch = this.#patchesIn(node.getSourceFile()).get(node);
      if (patch && suspects.has(patch)) return patch;
    }
    const origin = file.draft.originOf(problem.start);
    const distanceOf = (patch: Patch): number => {
      if (patch.file === file) return Math.abs(patch.origin - origin);
      const isNamed = identifiersOf(source).has(patch.reach?.name ?? '');
      const isImported = catalog.importersOf(patch.file.path).includes(file.path);
      return file.draft.text.length * (4 - Number(isNamed) * 2 - Number(isImported));
    };
    return [...suspects].reduce((best, patch) => (distanceOf(patch) < distanceOf(best) ? patch : best));
  }
}
