// Chooses the patches of one round: for each error the best that has not failed yet.
import { attempt, isCompilerDeath } from '../compiler/failure';
import type * as ts from '../compiler/typescript';
import { anticipateMismatches } from '../inference/mismatch';
import { anticipateSeeds } from '../inference/seeds';
import { RANKS, type Proposals, type Rank, type Repair } from '../repair';
import { flowSuppressionAt, mayOverrule } from '../suppress/flow-comments';
import { nodeAt } from '../syntax/nodes';
import { noteCause } from './causes';
import type { Judge } from './judge';
import { findingAt } from './outcome';
import { areaOf, collide, createPatch, type Patch } from './patch';
import type { FileState, Problem, ProjectState } from './state';

export interface Round {
  number: number;
  project: ProjectState;
  judge: Judge;
  repairs: readonly Repair[];
  /** The patches that are about to be taken back. */
  withdrawn: readonly Patch[];
  /** The errors for which no true type was found, by their key, with the message that they had then. */
  barren: Map<string, string>;
}

interface OpenError {
  file: FileState;
  problem: Problem;
  node: ts.Node;
}

/** A true type often removes errors far away, so the first rounds are for true types alone. */
const ROUNDS_OF_TYPES = 2;

/** Its message stays the same while the types around it get better. */
const isImplicitAny = (code: number): boolean => (code >= 7005 && code <= 7034) || code === 7053;

const answers = ({ codes, reason }: Repair, { code, reasons }: Problem): boolean =>
  codes.includes(code) && (reason === undefined || !reasons || reasons.includes(reason));

export class Choice {
  /** The files whose errors have a patch in this round, or wait for their turn. */
  readonly waiting = new Set<FileState>();
  readonly #byFile = new Map<FileState, Patch[]>();
  /** The best rank that is being tried in each function. Lesser repairs wait, as they may not be needed. */
  readonly #busy = new Map<string, number>();

  constructor(private readonly round: Round) {
    for (const { area, repair } of round.withdrawn) this.#occupy(area, repair.rank);
  }

  /** Chooses for the errors of some files that were just checked. */
  consider(checked: readonly FileState[]): void {
    const { round } = this;
    const { project, judge } = round;
    const files = checked.filter(({ isEditable }) => isEditable);
    let open = files.flatMap((file) =>
      file.problems
        .filter((problem) => judge.isKnown(problem))
        .map((problem) => ({
          file,
          problem,
          node: nodeAt(project.sourceOf(file), problem.start, problem.end),
        })),
    );
    // A question that fails here fails again in the repair that needs it, and is reported there.
    const errors = open
      .filter(({ problem }) => round.number > ROUNDS_OF_TYPES || !round.barren.has(problem.key))
      .map(({ problem: { code }, node }) => ({ code, node }));
    attempt(() => anticipateMismatches(errors, project.context));
    attempt(() => anticipateSeeds(errors, project.context));
    for (const rank of RANKS) {
      const repairs = round.repairs.filter((repair) => repair.rank === rank);
      const isEarly = rank !== 'type' && round.number <= ROUNDS_OF_TYPES && this.#busy.size > 0;
      if (isEarly) for (const { file } of open) this.waiting.add(file);
      if (rank === 'type') open = this.#findTypesFor(open, repairs);
      else open = isEarly ? [] : open.filter((error) => !this.#attendTo(error, rank, repairs));
      for (const file of files) for (const repair of repairs) this.#survey(file, repair);
    }
  }

  get patches(): Patch[] {
    return [...this.#byFile.values()].flat();
  }

  /** Gives the errors that got none. The search is the costly part of a run, so one in vain waits until its error changes. */
  #findTypesFor(errors: readonly OpenError[], repairs: readonly Repair[]): OpenError[] {
    const { barren } = this.round;
    const isBarren = ({ key, code, message }: Problem): boolean =>
      !isImplicitAny(code) && barren.get(key) === message;
    const open = errors.filter((error) => isBarren(error.problem) || !this.#attendTo(error, 'type', repairs));
    for (const { problem } of open) barren.set(problem.key, problem.message);
    return open;
  }

  #occupy(area: string, rank: Rank): void {
    this.#busy.set(area, Math.min(RANKS.indexOf(rank), this.#busy.get(area) ?? Infinity));
  }

  /** Whether the error got a patch of this rank, or has to wait for a better one nearby. */
  #attendTo({ file, problem, node }: OpenError, rank: Rank, repairs: readonly Repair[]): boolean {
    const area = areaOf(node, file.draft);
    if ((this.#busy.get(area) ?? Infinity) < RANKS.indexOf(rank)) {
      this.waiting.add(file);
      return true;
    }
    const { code, start } = problem;
    const suppression = flowSuppressionAt(node.getSourceFile(), start);
    for (const repair of repairs.filter((each) => answers(each, problem) && mayOverrule(each, suppression))) {
      const propose = (): Proposals => repair.propose({ code, node }, this.round.project.context);
      const patch = guarded(file, start, repair, () => this.#admitFirst(propose(), repair, problem));
      if (!patch) continue;
      if (rank !== 'type') noteCause(this.round.project, patch.file, patch.origin, { code, node });
      this.#occupy(area, rank);
      this.waiting.add(file);
      return true;
    }
    return false;
  }

  #survey(file: FileState, repair: Repair): void {
    if (!repair.survey || repair.surveysIf?.test(file.draft.text) === false) return;
    const { project } = this.round;
    guarded(file, 0, repair, () => {
      for (const proposals of repair.survey?.(project.sourceOf(file), project.context) ?? [])
        if (this.#admitFirst(proposals, repair)) this.waiting.add(file);
    });
  }

  /** The first of the proposals that is still worth trying. One that collides with another waits for the next round. */
  #admitFirst(proposals: Proposals, repair: Repair, problem?: Problem): Patch | undefined {
    const { project, judge, number } = this.round;
    for (const proposal of proposals) {
      const file = proposal && project.files.get(proposal.subject.getSourceFile().fileName);
      if (!proposal || !file?.isEditable) continue;
      const patch = createPatch(repair, proposal, file, number);
      const editsAnother = patch.edits.some(({ start, end }) => file.draft.authorOf(start - 1, end + 1));
      if (
        editsAnother ||
        file.patches.some(({ key }) => key === patch.key) ||
        judge.isRejected(patch, problem)
      )
        continue;

      const chosen = this.#byFile.get(file) ?? [];
      const same = chosen.find(({ key }) => key === patch.key);
      if (problem) (same ?? patch).targets.push(problem);
      if (!same && !chosen.some((other) => collide(patch, other))) this.#byFile.set(file, [...chosen, patch]);
      this.#occupy(patch.area, repair.rank);
      return patch;
    }
    return undefined;
  }
}

/** A repair that throws on one odd construct must not cost the whole run. */
function guarded<T>(file: FileState, offset: number, { name }: Repair, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (isCompilerDeath(error)) throw error;
    const finding = findingAt(file, file.draft.originOf(offset), 'repair-failed', {
      name,
      cause: String(error),
    });
    if (!file.findings.some(({ message }) => message === finding.message)) file.findings.push(finding);
    return undefined;
  }
}
