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

/** `check` brings the errors of some files up to date, or of all. */
export async function editComments(
  project: ProjectState,
  suppress: boolean,
  check: (files?: ReadonlySet<FileState>) => Promise<void>,
): Promise<void> {
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const changed = new Set<FileState>();
    const files = project.editable.filter(
      ({ problems, draft }) => problems.length > 0 || mayHaveFlowSuppressions(draft.text),
    );
    await project.pace.inBatches('Placing comments', files, (batch) => {
      for (const file of batch) {
        const edits = project.compilation.withParsed(file.path, file.draft.text, (source) =>
          commentEdits(file, source, suppress),
        );
        if (edits.length === 0) continue;
        project.edit(file, edits, 'suppressions');
        changed.add(file);
      }
    });
    if (changed.size === 0) return;
    // A few errors depend on the order of checking, so a build that must be green is checked as `tsc` does it.
    await check(suppress ? undefined : changed);
  }
}
