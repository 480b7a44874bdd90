// Which patch brought an error about, found without trying the patches one by one.
import type ts from 'typescript';
import { sourcesOf } from '../inference/sources';
import { identifiersOf, nodeAt } from '../syntax/nodes';
import type { Patch } from './patch';
import type { FileState, Problem, ProjectState } from './state';

const MAX_STEPS = 8;

export class Blame {
  readonly #nodes = new Map<Patch, ts.Node | undefined>();

  constructor(private readonly project: ProjectState) {}

  /** The node that holds what a patch wrote. */
  #nodeOf(patch: Patch): ts.Node | undefined {
    if (!this.#nodes.has(patch)) {
      const file = this.project.files.get(patch.path);
      const added = file?.draft.lastAdditionOf(patch);
      if (!file || !added) return undefined;
      const start = added.end - added.text.trimStart().length;
      const end = added.start + added.text.replace(/[\s),]+$/, '').length;
      this.#nodes.set(patch, nodeAt(this.project.sourceOf(file), start, end));
    }
    return this.#nodes.get(patch);
  }

  /** The patch in whose own text an error lies. */
  authorOf(file: FileState, { start, end }: Problem): Patch | undefined {
    const author = file.draft.authorOf(start, end);
    if (author !== 'imports') return typeof author === 'object' ? author : undefined;
    const text = file.draft.text.slice(start, end);
    return file.patches.findLast(({ imports }) =>
      imports.some(({ local, specifier }) => text.includes(local) || text.includes(specifier)),
    );
  }

  /** The likeliest of the suspects: the nearest one that the types around the error come from. */
  culpritOf(file: FileState, problem: Problem, suspects: readonly Patch[]): Patch | undefined {
    if (suspects.length <= 1) return suspects[0];
    const source = this.project.sourceOf(file);
    const byNode = new Map(suspects.map((patch) => [this.#nodeOf(patch), patch]));
    for (const node of sourcesOf(
      nodeAt(source, problem.start, problem.end),
      this.project.context,
      MAX_STEPS,
    )) {
      const patch = byNode.get(node);
      if (patch) return patch;
    }
    const origin = file.draft.originOf(problem.start);
    const distanceOf = (patch: Patch): number => {
      if (patch.path === file.path) return Math.abs(patch.origin - origin);
      const isNamed = identifiersOf(source).has(patch.reach?.name ?? '');
      const isImported = this.project.context.importersOf(patch.path).has(source);
      return source.text.length * (4 - Number(isNamed) * 2 - Number(isImported));
    };
    return suspects.reduce((best, patch) => (distanceOf(patch) < distanceOf(best) ? patch : best));
  }
}
