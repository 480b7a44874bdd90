// Which files have to be checked again after a change.
import ts from 'typescript';
import type { Patch } from './patch';
import type { FileState, ProjectState } from './state';

type Edges = Map<FileState, FileState[]>;

function closureOf(start: Iterable<FileState>, edges: Edges): Set<FileState> {
  const found = new Set(start);
  for (const file of found) for (const next of edges.get(file) ?? []) found.add(next);
  return found;
}

/** The import graph as it is at the start. The imports that repairs add follow paths that it has already. */
export class Dependencies {
  readonly #importers: Edges = new Map();
  readonly #imports: Edges = new Map();

  constructor(private readonly project: ProjectState) {
    const files = [...project.files.values()];
    for (const file of files) this.#imports.set(file, []);
    for (const file of files) {
      // Every file sees the declarations of one that is not a module.
      const importers = ts.isExternalModule(file.original)
        ? this.#statesOf(project.context.importersOf(file.path))
        : files;
      this.#importers.set(file, importers);
      for (const importer of importers) this.#imports.get(importer)?.push(file);
    }
  }

  #statesOf(sources: Iterable<ts.SourceFile>): FileState[] {
    return [...sources].flatMap(({ fileName }) => this.project.files.get(fileName) ?? []);
  }

  /** Of some patches, those that can make a difference in a file. */
  reaching(file: FileState, patches: readonly Patch[]): Patch[] {
    const seen = closureOf([file], this.#imports);
    return patches.filter((patch) => patch.file === file || (patch.reach && seen.has(patch.file)));
  }

  /**
   * The files in which some patches can make a difference, and those of them in which they are likely to:
   * their own, and those that name what they change.
   */
  affectedBy(patches: readonly Patch[]): { possibly: Set<FileState>; likely: Set<FileState> } {
    const possibly = closureOf(
      patches.flatMap(({ file, reach }) => (reach ? file : [])),
      this.#importers,
    );
    const likely = new Set<FileState>();
    for (const { file, reach } of patches) {
      const importers = (reach?.isImported && this.#importers.get(file)) || [];
      const naming = this.#statesOf(reach?.name ? this.project.context.filesNaming(reach.name) : []);
      possibly.add(file);
      for (const each of [file, ...importers, ...naming]) if (possibly.has(each)) likely.add(each);
    }
    return { possibly, likely };
  }
}
