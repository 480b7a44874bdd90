// Chooses the patches of one round: for each error the best that has not failed yet.
import { RANKS, type Proposals, type Rank, type Repair } from '../repair';
import { isUnderFlowSuppression } from '../suppress/flow-comments';
import { nodeAt } from '../syntax/nodes';
import type { Judge } from './judge';
import { areaOf, collide, createPatch, type Patch } from './patch';
import type { FileState, Problem, ProjectState } from './state';

export interface Round {
  number: number;
  project: ProjectState;
  judge: Judge;
  repairs: readonly Repair[];
  /** The patches that are about to be taken back. */
  withdrawn: readonly Patch[];
}

export interface Choice {
  patches: Patch[];
  /** The files that have errors whose turn has not come. */
  waiting: Set<FileState>;
}

/** A true type often removes errors far away, so the first rounds are for true types alone. */
const ROUNDS_OF_TYPES = 2;

const orderOf = (rank: Rank): number => RANKS.indexOf(rank);

function firstViable(
  repair: Repair,
  proposals: Proposals,
  { project, judge, number }: Round,
): Patch | undefined {
  for (const proposal of proposals) {
    const file = proposal && project.files.get(proposal.subject.getSourceFile().fileName);
    if (!file?.isEditable) continue;
    const patch = createPatch(repair, proposal!, file.draft, number);
    const editsAnother = patch.edits.some(({ start, end }) => file.draft.authorOf(start - 1, end + 1));
    const isApplied = file.patches.some(({ key }) => key === patch.key);
    if (!editsAnother && !isApplied && !judge.isRejected(patch)) return patch;
  }
  return undefined;
}

export function choosePatches(files: Iterable<FileState>, round: Round): Choice {
  const { project, judge, withdrawn } = round;
  const { context } = project;
  const chosen = new Map<string, Patch[]>();
  const waiting = new Set<FileState>();
  /** The best rank that is being tried in each function. Lesser repairs wait, as they may not be needed. */
  const busy = new Map<string, number>();
  const occupy = (area: string, rank: Rank): unknown =>
    busy.set(area, Math.min(orderOf(rank), busy.get(area) ?? Infinity));
  for (const { area, repair } of withdrawn) occupy(area, repair.rank);

  const admit = (patch: Patch, file: FileState, problem?: Problem): void => {
    const neighbours = chosen.get(patch.path) ?? [];
    const same = neighbours.find(({ key }) => key === patch.key);
    if (problem) (same ?? patch).targets.add(problem.key);
    if (!same && !neighbours.some((other) => collide(patch, other)))
      chosen.set(patch.path, [...neighbours, patch]);
    occupy(patch.area, patch.repair.rank);
    waiting.add(file);
  };

  const editable = [...files].filter(({ isEditable }) => isEditable);
  let open = editable.flatMap((file) => {
    const source = project.sourceOf(file);
    return file.problems
      .filter((problem) => judge.isKnown(problem))
      .map((problem) => ({ file, problem, node: nodeAt(source, problem.start, problem.end) }));
  });
  for (const rank of RANKS) {
    const repairs = round.repairs.filter((repair) => repair.rank === rank);
    const isEarly = rank !== 'type' && round.number <= ROUNDS_OF_TYPES && chosen.size + withdrawn.length > 0;
    open = open.filter(({ file, problem, node }) => {
      const area = areaOf(node, file.draft);
      if (isEarly || (busy.get(area) ?? Infinity) < orderOf(rank)) return !waiting.add(file);
      // An assertion says that Flow accepted the code, which here it did not.
      if (rank === 'assertion' && isUnderFlowSuppression(node.getSourceFile(), problem.start)) return true;
      for (const repair of repairs.filter(({ codes }) => codes.includes(problem.code))) {
        const patch = firstViable(repair, repair.propose({ code: problem.code, node }, context), round);
        if (!patch) continue;
        admit(patch, file, problem);
        occupy(area, rank);
        return false;
      }
      return true;
    });
    for (const file of editable) {
      for (const repair of repairs) {
        for (const proposals of repair.survey?.(project.sourceOf(file), context) ?? []) {
          const patch = firstViable(repair, proposals, round);
          if (patch) admit(patch, file);
        }
      }
    }
  }
  return { patches: [...chosen.values()].flat(), waiting };
}
