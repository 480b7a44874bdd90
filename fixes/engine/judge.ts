// Decides which patches stay. One stays if it removes more errors than it uncovers, and adds none to another file.
import { Blame } from './blame';
import type { Patch } from './patch';
import type { FileState, Problem, ProjectState } from './state';

export class Judge {
  /** The errors that were there at the start, or that a patch was allowed to uncover. */
  readonly #known = new Set<string>();
  /** The last round in which each file had no other errors. */
  readonly #cleanIn = new Map<FileState, number>();
  readonly #rejected = new Map<string, Patch>();
  /** Pairs of a harmless patch and an error that it did not remove. It may still remove another. */
  readonly #futile = new Set<string>();
  /** The patches that were taken back last round, and the errors for which they were. */
  #charges = new Map<Patch, Problem[]>();
  readonly #acquitted = new Set<string>();

  constructor(private readonly project: ProjectState) {
    for (const { problems } of project.files.values()) for (const { key } of problems) this.#known.add(key);
  }

  isKnown({ key }: Problem): boolean {
    return this.#known.has(key);
  }

  isRejected({ key }: Patch, problem: Problem | undefined): boolean {
    return this.#rejected.has(key) || this.#futile.has(`${key} ${problem?.key}`);
  }

  reject(patch: Patch): void {
    this.#rejected.set(patch.key, patch);
  }

  /** Lets rejected patches be tried again, and returns them: all, or those that no error asked for. */
  pardon({ all }: { all: boolean }): Patch[] {
    if (all) this.#futile.clear();
    const patches = [...this.#rejected.values()].filter(({ targets }) => all || targets.length === 0);
    for (const { key } of patches) this.#rejected.delete(key);
    return patches;
  }

  /** An error that outlasts the patch that was blamed for it had another cause. */
  #acquit(present: ReadonlySet<string>): void {
    for (const [{ key }, problems] of this.#charges) {
      if (this.#acquitted.has(key) || !problems.every((problem) => present.has(problem.key))) continue;
      this.#acquitted.add(key);
      this.#rejected.delete(key);
    }
  }

  /** The patches to take back, in view of the files that were just checked. */
  review(
    checked: readonly FileState[],
    round: number,
    mayAffect: (patch: Patch, file: FileState) => boolean,
  ): Patch[] {
    const files = [...this.project.files.values()];
    const present = new Set(files.flatMap(({ problems }) => problems.map(({ key }) => key)));
    const patches = files.flatMap((file) => file.patches);
    const gainOf = ({ targets }: Patch): number => targets.filter(({ key }) => !present.has(key)).length;
    const futile = patches.filter((patch) => patch.round === round - 1 && patch.targets.length > 0 && gainOf(patch) === 0);
    const guilty = new Set<Patch>();
    this.#acquit(present);

    const blame = new Blame(this.project);
    const charges = new Map<Patch, Problem[]>();
    for (const file of checked) {
      const unknown = file.problems.filter((problem) => !this.isKnown(problem));
      const since = this.#cleanIn.get(file) ?? 0;
      const suspects =
        unknown.length > 0 ? patches.filter((patch) => patch.round >= since && mayAffect(patch, file)) : [];
      for (const problem of unknown) {
        const author = blame.authorOf(file, problem);
        const culprit = author ?? blame.culpritOf(file, problem, suspects);
        if (!culprit) this.#known.add(problem.key);
        else charges.set(culprit, [...(charges.get(culprit) ?? []), problem]);
        if (culprit && (author || culprit.path !== file.path || culprit.round < round - 1))
          guilty.add(culprit);
      }
    }
    for (const [patch, problems] of charges) {
      if (problems.length >= gainOf(patch)) guilty.add(patch);
      if (guilty.has(patch)) continue;
      for (const { key } of problems) this.#known.add(key);
      charges.delete(patch);
    }
    this.#charges = charges;
    for (const file of checked)
      if (file.problems.every((problem) => this.isKnown(problem))) this.#cleanIn.set(file, round);
    for (const patch of guilty) this.reject(patch);
    for (const { key, targets } of futile) for (const target of targets) this.#futile.add(`${key} ${target.key}`);
    return [...new Set([...guilty, ...futile])];
  }
}
