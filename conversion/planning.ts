// From the conversions in memory to the changes on disk.
import type { Project } from '../project/project';
import type { Target } from '../project/targets';
import { Toolchain } from '../toolchain/toolchain';
import { planWithBoundary } from './boundary/boundary';
import type { Attempt, ConverterOptions } from './converter';
import type { Plan } from './execute';
import { isConverted, place, taskElsewhere, taskInPlace, type Destination, type Task } from './plan';
import { planReferences } from './renames/references';
import { holdBackBroken, shareExtensions, type Siblings } from './renames/siblings';
import { leaveWhatMustStay } from './renames/staying';

export interface Planning extends Destination {
  cwd: string;
  targets: readonly Target[];
  /** Whether files other than the converted ones may change. */
  boundary: boolean;
  converter: ConverterOptions;
  /** Picks the files that the user wants left out. */
  isExcluded(path: string): boolean;
}

interface Planned {
  plan: Plan;
  attempts: Attempt[];
}

function planAlone(project: Project, attempts: Attempt[], { outDir }: Planning): Planned {
  const conversions = attempts
    .filter(isConverted)
    .map((converted) => (outDir === undefined ? taskInPlace(project, converted) : taskElsewhere(converted)));
  return { plan: { preparations: [], conversions, cleanups: [] }, attempts };
}

function withFollowersFirst(tasks: readonly Task[], { groups, followers }: Siblings): Task[] {
  const groupOf = new Map(groups.flatMap((group) => group.map((path) => [path, group])));
  return tasks.map((task) => {
    if (!followers.has(task.path)) return task;
    return { ...task, isFirst: true, blocks: groupOf.get(task.path)?.filter((path) => !followers.has(path)) };
  });
}

export async function planRun(
  project: Project,
  converted: readonly Attempt[],
  planning: Planning,
): Promise<Planned> {
  const { cwd, targets, outDir, boundary, converter, isExcluded } = planning;
  const named = new Set(targets.flatMap((target) => (target.kind === 'file' ? target.path : [])));
  const moving = leaveWhatMustStay(project, converted, (path) => named.has(path));
  const siblings = await shareExtensions(project, moving, converter, isExcluded);
  const placed = holdBackBroken(place(project, siblings.attempts, planning), siblings.groups);

  const isAlone = !boundary || outDir !== undefined;
  const references = planReferences(project, placed, {
    others: outDir !== undefined ? 'ignore' : boundary ? 'edit' : 'report',
    outputs: new Map(siblings.attempts.filter(isConverted).map(({ path, output }) => [path, output])),
    stays: (path) => Toolchain.of(project).keeps(path) !== undefined,
    cwd,
  });
  const { plan, attempts } = isAlone
    ? planAlone(project, references.attempts, planning)
    : planWithBoundary(project, references.attempts, references.edited);
  const preparations = [...references.tasks, ...plan.preparations];
  return {
    plan: { ...plan, preparations, conversions: withFollowersFirst(plan.conversions, siblings) },
    attempts,
  };
}
