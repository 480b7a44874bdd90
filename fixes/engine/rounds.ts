// Repairs in rounds. Each round checks what the last one may have changed, takes back the patches that did
// harm and applies a new batch, so that the time goes with the number of rounds and not of errors.
import type { Repair } from '../repair';
import { Judge } from './judge';
import type { Patch } from './patch';
import { Choice } from './propose';
import { filesAffectedBy } from './reach';
import type { FileState, ProjectState } from './state';

/** A bound for projects in which two repairs would take turns for ever. */
const MAX_RETRIES = 5;
/** Later patches are mostly taken back for their own file's sake, so the files that use it wait until it has settled. */
const EAGER_ROUNDS = 3;

function patchesThatChangeRuntime(file: FileState): Patch[] {
  if (!file.runtimeFaultOf(file.draft.text)) return [];
  const alone = file.patches.filter((patch) => file.runtimeFaultOf(file.draft.textWith(patch)));
  return alone.length > 0 ? alone : file.patches;
}

function byFile(patches: readonly Patch[]): Map<FileState, Patch[]> {
  const groups = new Map<FileState, Patch[]>();
  for (const patch of patches) if (!groups.get(patch.file)?.push(patch)) groups.set(patch.file, [patch]);
  return groups;
}

export class Rounds {
  readonly #files: readonly FileState[];
  readonly #judge: Judge;
  readonly #barren = new Map<string, string>();
  #number = 0;
  /** The files to check in the next round. */
  #due = new Set<FileState>();
  /** The files whose errors are unlikely to have changed, but may have. */
  readonly #stale = new Set<FileState>();

  /** The project must have been checked. */
  constructor(
    private readonly project: ProjectState,
    private readonly repairs: readonly Repair[],
  ) {
    this.#files = [...project.files.values()].filter(({ failure }) => !failure);
    this.#judge = new Judge(project);
  }

  #commit(added: readonly Patch[], removed: readonly Patch[]): void {
    const changes = [...added, ...removed];
    const { possibly, likely } = filesAffectedBy(changes, this.project);
    for (const file of possibly) if (!file.failure) this.#stale.add(file);
    const isEager = this.#number <= EAGER_ROUNDS;
    for (const file of isEager ? likely : changes.map((patch) => patch.file)) this.#due.add(file);
    for (const { path } of changes.flatMap(({ targets }) => targets))
      this.#due.add(this.project.files.get(path) as FileState);
    const [adding, removing] = [byFile(added), byFile(removed)];
    for (const file of new Set(changes.map((patch) => patch.file)))
      this.project.patch(file, adding.get(file) ?? [], removing.get(file) ?? []);
  }

  async #play(checked: readonly FileState[]): Promise<void> {
    const { project, repairs } = this;
    const judge = this.#judge;
    const number = ++this.#number;
    for (const file of checked) this.#stale.delete(file);
    const withdrawn = await judge.review(checked, number);
    const choice = new Choice({ number, project, judge, repairs, withdrawn, barren: this.#barren });
    await project.pace.inBatches(`Repairing, round ${number}`, checked, (batch) => choice.consider(batch));
    const { patches, waiting } = choice;
    this.#due = new Set([...waiting, ...checked.filter(({ problems }) => !problems.every(judge.isKnown))]);
    this.#commit(patches, withdrawn);
    if (number > EAGER_ROUNDS) for (const file of this.#files) if (!this.#due.has(file)) file.verifyAhead();
  }

  async #verify(): Promise<void> {
    const faulty: Patch[] = [];
    await this.project.pace.inBatches('Verifying the repairs', this.#files, (batch) => {
      faulty.push(...batch.flatMap(patchesThatChangeRuntime));
    });
    for (const patch of faulty) this.#judge.reject(patch);
    this.#commit([], faulty);
  }

  /** Plays until no error has a repair left to try, and every file's errors are up to date. */
  async #settle(): Promise<void> {
    for (;;) {
      if (this.#due.size === 0 && this.#stale.size === 0) await this.#verify();
      const files = this.#due.size > 0 ? this.#due : this.#stale;
      if (files.size === 0) return;
      await this.#play(await this.project.check(`Checking, round ${this.#number + 1}`, files));
    }
  }

  /**
   * What failed among other errors may hold at the end, and a second run must find nothing to do.
   * Unless the run is `exhaustive`, the errors that remain will be suppressed, and lead no later run anywhere.
   */
  async run({ exhaustive }: { exhaustive: boolean }): Promise<void> {
    const textsNow = (): string[] => this.#files.map(({ draft }) => draft.text);
    await this.#play(this.#files);
    await this.#settle();
    for (let retry = 0; retry < MAX_RETRIES; retry++) {
      const before = textsNow();
      const pardoned = this.#judge.pardon({ all: exhaustive }).map(({ file }) => file);
      if (exhaustive) this.#barren.clear();
      const failing = exhaustive ? this.#files.filter(({ problems }) => problems.length > 0) : [];
      this.#due = new Set([...pardoned, ...failing]);
      await this.#settle();
      if (textsNow().every((text, index) => text === before[index])) return;
    }
  }
}
