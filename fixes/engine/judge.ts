// Decides which patches stay. One stays if it removes more errors than it uncovers, and adds none to another file.
import { authorOf, Blame } from './blame';
import type { Patch } from './patch';
import { patchesReaching } from './reach';
import type { FileState, Problem, ProjectState } from './state';

/** The new errors that are put down to a patch. */
interface Charge {
  problems: Problem[];
  /** One is in the patch's own text or in another file, or came to light late: no gain makes up for it. */
  isGrave: boolean;
}

/** In a cycle of classes, errors come and go with the order of checking. Each would cost a round for every patch. */
const MAX_WRONG_CHARGES = 4;

export class Judge {
  /** The errors that were there at the start, or that a patch was allowed to uncover. */
  readonly #known = new Set<string>();
  /** The last round in which each file had no other errors. */
  readonly #cleanIn = new Map<FileState, number>();
  readonly #rejected = new Map<string, Patch>();
  /** Pairs of a harmless patch and an error that it did not remove. It may still remove another. */
  readonly #futile = new Set<string>();
  /** Why patches were taken back in the last round. */
  #charges = new Map<Patch, Charge>();
  readonly #acquitted = new Set<string>();
  /** For each new error, the patches that were taken back for it in vain. */
  readonly #outlasted = new Map<string, string[]>();

  constructor(private readonly project: ProjectState) {
    for (const { problems } of project.files.values()) for (const { key } of problems) this.#known.add(key);
  }

  isKnown = ({ key }: Problem): boolean => this.#known.has(key);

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
    for (const [{ key }, { problems }] of this.#charges) {
      if (!problems.every((problem) => present.has(problem.key))) continue;
      for (const problem of problems) this.#noteWrongCharge(problem, key);
      if (this.#acquitted.has(key)) continue;
      this.#acquitted.add(key);
      this.#rejected.delete(key);
    }
  }

  #noteWrongCharge({ key }: Problem, patchKey: string): void {
    const blamed = [...(this.#outlasted.get(key) ?? []), patchKey];
    this.#outlasted.set(key, blamed);
    if (blamed.length < MAX_WRONG_CHARGES) return;
    this.#known.add(key);
    for (const each of blamed) this.#rejected.delete(each);
  }

  #accuse(files: readonly FileState[], round: number): void {
    const blame = new Blame(this.project);
    const charges = this.#charges;
    for (const file of files) {
      const since = this.#cleanIn.get(file) ?? 0;
      const suspects = new Set(
        patchesReaching(file, this.project).filter((patch) => patch.round >= since && !patch.isNeutral),
      );
      for (const problem of file.problems.filter((each) => !this.isKnown(each))) {
        const author = authorOf(file, problem);
        const culprit = author ?? blame.culpritOf(file, problem, suspects);
        if (!culprit) {
          this.#known.add(problem.key);
          continue;
        }
        const charge = charges.get(culprit) ?? { problems: [], isGrave: false };
        charge.problems.push(problem);
        charge.isGrave ||= author !== undefined || culprit.file !== file || culprit.round < round - 1;
        charges.set(culprit, charge);
      }
    }
  }

  /** The patches to take back, in view of the files that were just checked. */
  async review(checked: readonly FileState[], round: number): Promise<Patch[]> {
    const files = [...this.project.files.values()];
    const present = new Set(files.flatMap(({ problems }) => problems.map(({ key }) => key)));
    const patches = files.flatMap((file) => file.patches);
    const gainOf = ({ targets }: Patch): number => targets.filter(({ key }) => !present.has(key)).length;
    this.#acquit(present);

    this.#charges = new Map();
    const worse = checked.filter(({ problems }) => !problems.every(this.isKnown));
    await this.project.pace.inBatches(`Reviewing, round ${round}`, worse, (batch) =>
      this.#accuse(batch, round),
    );
    for (const [patch, { problems, isGrave }] of this.#charges) {
      if (isGrave || problems.length >= gainOf(patch)) {
        this.reject(patch);
        continue;
      }
      for (const { key } of problems) this.#known.add(key);
      this.#charges.delete(patch);
    }
    for (const file of checked) if (file.problems.every(this.isKnown)) this.#cleanIn.set(file, round);

    const futile = patches.filter(
      (patch) => patch.round === round - 1 && patch.targets.length > 0 && gainOf(patch) === 0,
    );
    for (const { key, targets } of futile)
      for (const target of targets) this.#futile.add(`${key} ${target.key}`);
    return [...new Set([...this.#charges.keys(), ...futile])];
  }
}
