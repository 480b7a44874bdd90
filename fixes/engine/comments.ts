// The last step: suppressions are added where errors remain, and removed where none does.
import type * as ts from '../compiler/typescript';
import type { FindingDetails } from '../../core/findings';
import type { FindingId } from '../findings';
import type { Edit } from '../repair';
import { declarationLostTo } from '../suppress/lost-types';
import { mayHaveFlowSuppressions } from '../suppress/flow-comments';
import {
  addSuppressions,
  canSuppress,
  lapsedExpectations,
  removeFlowDirectives,
  removeUnusedSuppressions,
} from '../suppress/suppress';
import { nodeAt } from '../syntax/nodes';
import { findingAt, findingOfProblem } from './outcome';
import type { FileState, ProjectState } from './state';

/** Comments can uncover an error, as when a line is broken, so they are seen to more than once. */
const MAX_PASSES = 4;

function commentEdits(file: FileState, source: ts.SourceFile, suppress: boolean): Edit[] {
  const { problems } = file;
  const edits = [...removeUnusedSuppressions(source, problems), ...removeFlowDirectives(source, problems)];
  const report = (id: FindingId, offset: number, details: FindingDetails = {}): unknown =>
    file.findings.push(findingAt(file, file.draft.originOf(offset), id, details));
  for (const { start } of lapsedExpectations(source, problems)) report('expected-error-gone', start);
  if (!suppress) return edits;
  for (const problem of problems.filter(canSuppress)) {
    file.findings.push(findingOfProblem(file, 'suppressed-error', problem));
    const name = declarationLostTo(problem.code, nodeAt(source, problem.start, problem.end));
    if (name) report('suppressed-type', problem.start, { name });
  }
  return [...edits, ...addSuppressions(source, problems)];
}

/** Gives the files that it changed. */
async function placeComments(project: ProjectState, suppress: boolean): Promise<Set<FileState>> {
  const changed = new Set<FileState>();
  const files = project.editable.filter(
    ({ problems, draft }) => problems.length > 0 || mayHaveFlowSuppressions(draft.text),
  );
  await project.pace.inBatches('Placing comments', files, (batch) => {
    const edits = batch.map((file) =>
      project.compilation.withSource(file.path, (source) => commentEdits(file, source, suppress)),
    );
    for (const [index, file] of batch.entries()) {
      if (!edits[index]?.length) continue;
      project.edit(file, edits[index], 'suppressions');
      changed.add(file);
    }
  });
  return changed;
}

/** `check` brings the errors of some files up to date, or of all. */
export async function editComments(
  project: ProjectState,
  suppress: boolean,
  check: (files?: ReadonlySet<FileState>) => Promise<void>,
): Promise<void> {
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const changed = await placeComments(project, suppress);
    if (changed.size === 0) return;
    // A few errors depend on the order of checking, so a build that must be green is checked as `tsc` does it.
    await check(suppress ? undefined : changed);
  }
}

/**
 * Suppresses the errors that are known already, which saves a check if the last word bears them out.
 * A file in which it does not is put back as it was. Leaves every file's errors up to date.
 */
export async function suppressAhead(project: ProjectState, check: () => Promise<void>): Promise<void> {
  const findingsBefore = new Map(project.editable.map((file) => [file, file.findings.length]));
  const changed = await placeComments(project, true);
  await check();
  const failing = project.editable.filter(({ problems }) => problems.length > 0);
  for (const file of failing) {
    file.findings.splice(findingsBefore.get(file) ?? 0);
    project.undo(file, 'suppressions');
  }
  if (failing.some((file) => changed.has(file))) await check();
}
