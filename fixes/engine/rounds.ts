// Repairs in rounds. Each round checks what the last one may have changed, takes back the patches that did
// harm and applies a new batch, so that the time goes with the number of rounds and not of errors.
import type { Repair } from '../repair';
import { Judge } from './judge';
import type { Patch } from './patch';
import { Choice } from './propose';
import { Dependencies } from './reach';
import type { FileState, ProjectState } from './state';

/** A bound for projects in which two repairs would take turns for ever. */
const MAX_RETRIES = 5;

function patchesThatChangeRuntime(file: FileState): Patch[] {
  if (!file.runtimeFaultOf(file.draft.text)) return [];
  const alone = file.patches.filter((patch) => file.runtimeFaultOf(file.draft.textWith(patch)));
  return alone.length > 0 ? alone : file.patches;
}

export class Rounds {
  readonly #files: readonly FileState[];
  readonly #dependencies: Dependencies;
  readonly #judge: Judge;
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
    this.#files = [...project.files.values()];
    this.#dependencies = new Dependencies(project);
    this.#judge = new Judge(project, this.#dependencies);
  }

  #commit(added: readonly Patch[], removed: readonly Patch[]): void {
    const changes = [...added, ...removed];
    const { possibly, likely } = this.#dependencies.affectedBy(changes);
    for (const file of possibly) this.#stale.add(file);
    for (const file of likely) this.#due.add(file);
    for (const { path } of changes.flatMap(({ targets }) => targets))
      this.#due.add(this.project.files.get(path) as FileState);
    for (const file of new Set(changes.map((patch) => patch.file))) {
      const isHere = (patch: Patch): boolean => patch.file === file;
      file.update(added.filter(isHere), removed.filter(isHere));
      this.project.save(file);
    }
  }

  #play(checked: readonly FileState[]): void {
    const { project, repairs } = this;
    const judge = this.#judge;
    const number = ++this.#number;
    for (const file of checked) this.#stale.delete(file);
    const withdrawn = judge.review(checked, number);
    const { patches, waiting } = new Choice(checked, { number, project, judge, repairs, withdrawn });
    this.#due = new Set([...waiting, ...checked.filter(({ problems }) => !problems.every(judge.isKnown))]);
    this.#commit(patches, withdrawn);
  }

  #verify(): void {
    const faulty = this.#files.flatMap(patchesThatChangeRuntime);
    for (const patch of faulty) this.#judge.reject(patch);
    this.#commit([], faulty);
  }

  /** Plays until no error has a repair left to try, and every file's errors are up to date. */
  #settle(): void {
    for (;;) {
      if (this.#due.size === 0) this.#verify();
      const files = this.#due.size > 0 ? this.#due : this.#stale;
      if (files.size === 0) return;
      this.#play(this.project.check(files));
    }
  }

  /**
   * What failed among other errors may hold at the end, and a second run must find nothing to do.
   * Unless the run is `exhaustive`, the errors that remain will be suppressed, and lead no later run anywhere.
   */
  run({ exhaustive }: { exhaustive: boolean }): void {
    const textsNow = (): string[] => this.#files.map(({ draft }) => draft.text);
    this.#play(this.#files);
    this.#settle();
    for (let retry = 0; retry < MAX_RETRIES; retry++) {
      const before = textsNow();
      const pardoned = this.#judge.pardon({ all: exhaustive }).map(({ file }) => file);
      const failing = exhaustive ? this.#files.filter(({ problems }) => problems.length > 0) : [];
      this.#due = new Set([...pardoned, ...failing]);
      this.#settle();
      if (textsNow().every((text, index) => text === before[index])) return;
    }
  }
}
