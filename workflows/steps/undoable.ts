// What `migrate` asks of git before it changes a file.
import { join } from 'node:path';
import type { Finding } from '../../core/findings';
import { git, recordsOf, requireCommitted, requireWorkTree, uncommittedOf } from '../../disk/git';
import { stemOf } from '../../disk/paths';
import { readIfPossible } from '../../disk/read';
import { discover } from '../../project/discover';
import { isDownloaded } from '../../project/libdefs';
import { markerOf } from '../../project/marker';
import { Project } from '../../project/project';
import { targetOf } from '../../project/targets';
import type { SetupPlan } from '../../toolchain/plan';
import { isDeclarationsPath } from './repair';

/** The conversion would refuse these too, but only after the tools had been set up. */
function uncommittedFlowIn(directory: string, cwd: string): string[] {
  const project = Project.around(directory, cwd);
  const { candidates } = discover(project, [targetOf(directory, cwd)], () => false);
  return uncommittedOf(candidates, cwd).filter((path) => {
    const isConverted =
      project.dialectOf(path) === 'flow' && !isDownloaded(path, project.sources.textOf(path) ?? '');
    project.sources.release();
    return isConverted;
  });
}

/**
 * Throws a Refusal unless git could bring back a folder's Flow files, and the TypeScript files that are there already.
 * The outputs of a `convert` that was not committed pass: git still has their originals.
 */
export function requireUndoable(paths: readonly string[], directory: string, cwd: string): void {
  const top = requireWorkTree(directory, cwd);
  const converted = new Set(
    recordsOf(git(top, ['ls-files', '-z', '--deleted'])).map((path) => stemOf(join(top, path))),
  );
  const isGenerated = (path: string): boolean =>
    isDeclarationsPath(path) || markerOf(readIfPossible(path)?.text ?? '') !== undefined;
  requireCommitted(
    [
      ...uncommittedFlowIn(directory, cwd),
      ...paths.filter((path) => !converted.has(stemOf(path)) && !isGenerated(path)),
    ],
    cwd,
  );
}

function heldBack(path: string, message: string): [string, Finding] {
  const hint = 'Commit the file and run the same command again, or give --force.';
  return [path, { id: 'uncommitted-config', severity: 'approximate', line: 1, column: 1, message, hint }];
}

/**
 * The part of a plan that git could undo, for when it is too late to refuse. A file can stay by itself, but the
 * edits depend on each other: a config that is left as it is still needs its packages.
 */
export function undoablePartOf(plan: SetupPlan, cwd: string): SetupPlan {
  const atStake = plan.changes.flatMap(({ path, before }) => (before === undefined ? [] : path));
  const uncommitted = new Set(uncommittedOf(atStake, cwd));
  const edited = plan.changes.filter(({ path, after }) => uncommitted.has(path) && after !== undefined);
  if (edited.length > 0) {
    const message = 'This file has uncommitted changes, so the last edits to the tools were not made.';
    return {
      changes: [],
      added: [],
      removed: [],
      findings: edited.map(({ path }) => heldBack(path, message)),
    };
  }
  const message = 'Nothing needs this file any more. It was not removed, since git could not bring it back.';
  return {
    ...plan,
    changes: plan.changes.filter(({ path }) => !uncommitted.has(path)),
    findings: [...plan.findings, ...[...uncommitted].map((path) => heldBack(path, message))],
  };
}
