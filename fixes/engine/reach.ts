// Which files have to be checked again after a change.
import ts from 'typescript';
import { identifiersOf } from '../syntax/nodes';
import type { Patch } from './patch';
import type { FileState, ProjectState } from './state';

export class Dependencies {
  readonly #dependents = new Map<string, ReadonlySet<FileState>>();

  constructor(private readonly project: ProjectState) {}

  #importersOf(path: string): FileState[] {
    return [...this.project.context.importersOf(path)].flatMap(
      ({ fileName }) => this.project.files.get(fileName) ?? [],
    );
  }

  /** Every file in which a patch can make a difference. */
  possiblyAffectedBy({ path, reach }: Patch): ReadonlySet<FileState> {
    const home = this.project.files.get(path);
    if (!home || !reach) return new Set(home && [home]);
    let dependents = this.#dependents.get(path);
    if (!dependents) {
      const found = new Set(ts.isExternalModule(home.original) ? [home] : this.project.files.values());
      for (const file of found) for (const importer of this.#importersOf(file.path)) found.add(importer);
      this.#dependents.set(path, (dependents = found));
    }
    return dependents;
  }

  /** Those in which it is likely to: its own, and those that name what it changes. The rest can wait. */
  likelyAffectedBy(patch: Patch): FileState[] {
    const { path, reach } = patch;
    const importers = reach?.isImported ? this.#importersOf(path) : [];
    return [...this.possiblyAffectedBy(patch)].filter(
      (file) =>
        file.path === path || importers.includes(file) || identifiersOf(file.original).has(reach?.name ?? ''),
    );
  }
}
