// Repairs in rounds. Each round checks what the last one may have changed, takes back the patches that did
// harm and applies a new batch, so that the time goes with the number of rounds and not of errors.
import type { Repair } from '../repair';
import { Judge } from './judge';
import type { Patch } from './patch';
import { Choice } from './propose';
import { Dependencies } from './reach';
import type { FileState, ProjectState } from './state';

function patchesThatChangeRuntime(file: FileState): Patch[] {
  if (!file.runtimeFaultOf(file.draft.text)) return [];
  const alone = file.patches.filter((patch) => file.runtimeFaultOf(file.draft.textWith(patch)));
  return alone.length > 0 ? alone : file.patches;
}

export class Rounds {
  readonly #judge: Judge;
  readonly #dependencies: Dependencies;
  #number = 0;
  /** The files to check in the next round. */
  #due = new Set<FileState>();
  /** The files whose errors are unlikely to have changed, but may have. */
  readonly #stale = new Set<FileState>();
  readonly #unverified = new Set<FileState>();

  /** The project must have been checked. */
  constructor(
    private readonly project: ProjectState,
    private readonly repairs: readonly Repair[],
  ) {
    this.#judge = new Judge(project);
    this.#dependencies = new Dependencies(project);
  }

  #commit(added: readonly Patch[], removed: readonly Patch[]): void {
    const changes = [...added, ...removed];
    for (const patch of changes) {
      for (const file of this.#dependencies.possiblyAffectedBy(patch)) this.#stale.add(file);
      for (const file of this.#dependencies.likelyAffectedBy(patch)) this.#due.add(file);
    }
    for (const path of new Set(changes.map((patch) => patch.path))) {
      const file = this.project.files.get(path) as FileState;
      const isHere = (patch: Patch): boolean => patch.path === path;
      file.update(added.filter(isHere), removed.filter(isHere));
      this.project.save(file);
      this.#unverified.add(file);
    }
  }

  #play(checked: readonly FileState[]): void {
    const { project, repairs } = this;
    const judge = this.#judge;
    const number = ++this.#number;
    for (const file of checked) this.#stale.delete(file);
    const withdrawn = judge.review(checked, number, (patch, file) =>
      this.#dependencies.possiblyAffectedBy(patch).has(file),
    );
    const { patches, waiting } = new Choice(checked, { number, project, judge, repairs, withdrawn });
    const unsettled = checked.filter(({ problems }) => problems.some((problem) => !judge.isKnown(problem)));
    const reopened = withdrawn.flatMap(({ targets }) => targets).flatMap(({ path }) => project.files.get(path) ?? []);
    this.#due = new Set([...waiting, ...unsettled, ...reopened]);
    if (process.env.FIX_DEBUG)
      console.error(
        `round ${number} t=${process.uptime().toFixed(1)} checked ${checked.length} errors ${[...project.files.values()].flatMap((f) => f.problems).length} +${patches.length} -${withdrawn.length}`,
        process.env.FIX_DEBUG === '2'
          ? withdrawn
              .map(
                (p) =>
                  `${p.repair.name} ${p.path}:${project.files.get(p.path)!.original.getLineAndCharacterOfPosition(p.origin).line + 1} ${p.edits.map((e) => e.text).join('…')}`,
              )
              .map((l) => '\n  BACK ' + l)
              .join('')
          : '',
      );
    this.#commit(patches, withdrawn);
  }

  #verify(): void {
    const faulty = [...this.#unverified].flatMap(patchesThatChangeRuntime);
    this.#unverified.clear();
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
    const { files } = this.project;
    const keysOfPatches = (): string =>
      [...files.values()]
        .flatMap(({ patches }) => patches.map(({ key }) => key))
        .sort()
        .join();
    this.#play([...files.values()]);
    this.#settle();
    for (let before; before !== keysOfPatches();) {
      before = keysOfPatches();
      const pardoned = this.#judge.pardon({ all: exhaustive });
      this.#due = new Set(
        [...files.values()].filter(
          (file) =>
            pardoned.some(({ path }) => path === file.path) || (exhaustive && file.problems.length > 0),
        ),
      );
      this.#settle();
    }
  }
}
