// Which files have to be checked again after a change.
import type { Patch } from './patch';
import type { FileState, ProjectState } from './state';

/** The patches that can make a difference in a file. */
export function patchesReaching(file: FileState, project: ProjectState): Patch[] {
  return project
    .statesOf(project.catalog.dependenciesOf(file.path))
    .flatMap((each) => (each === file ? each.patches : each.patches.filter(({ reach }) => reach)));
}

/**
 * The files in which some patches can make a difference, and those of them in which they are likely to:
 * their own, and those that name what they change.
 */
export function filesAffectedBy(
  patches: readonly Patch[],
  project: ProjectState,
): { possibly: FileState[]; likely: FileState[] } {
  const { catalog } = project;
  const edited = patches.map(({ file }) => file.path);
  const reaching = patches.filter(({ reach }) => reach);
  const possibly = new Set([...edited, ...catalog.dependentsOf(reaching.map(({ file }) => file.path))]);
  const imported = new Set(reaching.flatMap(({ file, reach }) => (reach?.isImported ? file.path : [])));
  const names = new Set(reaching.flatMap(({ reach }) => reach?.name ?? []));
  const likely = new Set([
    ...edited,
    ...[...imported].flatMap((path) => catalog.importersOf(path)),
    ...[...names].flatMap((name) => catalog.filesNaming(name).filter((path) => possibly.has(path))),
  ]);
  return { possibly: project.statesOf(possibly), likely: project.statesOf(likely) };
}
