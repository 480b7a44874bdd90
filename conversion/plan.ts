// Decides where each output goes and what must not happen, before anything is written.
import { accessSync, constants } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { causeOf } from '../core/errors';
import type { Finding } from '../core/findings';
import { markerOf } from '../project/marker';
import { skipped, type Attempt, type Converted } from './converter';
import { FileError } from '../disk/errors';
import { failureOf } from './failure';
import { familyOf, isWithin } from '../disk/paths';
import { readIfPossible, readTextFile, type TextFile } from '../disk/read';
import type { Project } from '../project/project';
import { checkUnchanged, exists, isOnDisk, nameTaken, writeFailed, type Change } from '../disk/write';

/** Changes that are made together or not at all, and the file under which a failure is reported. */
export interface Task {
  path: string;
  changes: Change[];
  /** What the changes amount to, for git. */
  renames?: (readonly [from: string, to: string])[];
  /** The conversions that must not go ahead if this fails. */
  blocks?: readonly string[];
  /** A conversion that is made before the others, as it would not be found again without them. */
  isFirst?: boolean;
}

export const isConverted = (attempt: Attempt): attempt is Attempt & Converted =>
  attempt.status === 'converted';
export const isRenamed = ({ file, output }: Converted): boolean => output !== file.path;
export const isGenerated = ({ text }: TextFile): boolean => markerOf(text) !== undefined;
export const outputFileOf = ({ file, output, code }: Converted): TextFile => ({
  ...file,
  path: output,
  text: code,
});

/** The generated file at `path`, if that is what is there. */
export function generatedAt(project: Project, path: string): TextFile | undefined {
  const isFile = project.listings.of(dirname(path)).get(basename(path))?.isFile();
  const file = isFile ? readIfPossible(path) : undefined;
  return file && isGenerated(file) ? file : undefined;
}

/** An output that is already there, byte for byte, is from a run that was cut short. */
function checkOutputIsFree(converted: Converted): void {
  if (exists(converted.output) && !isOnDisk(outputFileOf(converted))) throw nameTaken(converted.output);
}

/** A package that serves both checkers has a hand-written `a.d.ts` beside its `a.js.flow`. */
function isDeclaredAlready(project: Project, converted: Converted): boolean {
  const { file, output } = converted;
  if (!file.path.endsWith('.flow') || !isRenamed(converted) || !project.has(output)) return false;
  return !generatedAt(project, output) && !isOnDisk(outputFileOf(converted));
}

/** `./a` can name only one of `a.js`, `a.jsx`, `a.ts` and `a.tsx`, and a rename could change which. */
function checkNoRival(project: Project, { file, output }: Converted): void {
  if (file.path.endsWith('.flow')) return;
  const { javaScript, typeScript } = familyOf(file.path);
  const rival = [...javaScript, ...typeScript].find(
    (each) => each !== file.path && each !== output && project.has(each),
  );
  if (rival === undefined) return;
  const message = `${basename(rival)} already exists, and imports could not tell it from ${basename(output)}`;
  throw new FileError('name-taken', message, nameTaken(rival).hint);
}

function checkWritable({ output }: Converted): void {
  try {
    accessSync(dirname(output), constants.W_OK);
  } catch (error) {
    throw writeFailed(output, error);
  }
}

function shadowing(project: Project, { file, output }: Converted): Finding[] {
  const { javaScript, typeScript, declarations } = familyOf(file.path);
  const isHandWritten = (path: string): boolean => project.has(path) && project.isTyped(path);
  const isShadowed =
    output === declarations[1] &&
    [...javaScript, ...typeScript].some((each) => each !== file.path && isHandWritten(each));
  if (!isShadowed && !(typeScript.includes(output) && isHandWritten(declarations[1]))) return [];
  const message = `TypeScript reads the module's implementation, and passes over ${basename(declarations[1])} beside it.`;
  const hint = 'Move what only the declarations say into the implementation, then delete them.';
  return [{ id: 'shadowed-declarations', severity: 'approximate', line: 1, column: 1, message, hint }];
}

export interface Destination {
  /** Where outputs go in place of `base`. Undefined to convert in place. */
  outDir?: string;
  base: string;
  dryRun: boolean;
}

/** Gives each conversion its final path, and fails those that cannot be written there. */
export function place(
  project: Project,
  attempts: readonly Attempt[],
  { outDir, base, dryRun }: Destination,
): Attempt[] {
  const claimed = new Set<string>();
  return attempts.map((attempt) => {
    if (!isConverted(attempt)) return attempt;
    if (outDir === undefined && isDeclaredAlready(project, attempt)) {
      const reason = `${basename(attempt.output)} is there already, and is kept`;
      return { path: attempt.path, lines: attempt.lines, ...skipped(reason) };
    }
    try {
      const way = isWithin(base, attempt.output) ? relative(base, attempt.output) : basename(attempt.output);
      const placed = { ...attempt, output: outDir === undefined ? attempt.output : join(outDir, way) };
      if (isRenamed(attempt)) checkNoRival(project, attempt);
      if (isRenamed(attempt) && outDir === undefined) snapshotOf(project, attempt);
      if (claimed.has(placed.output)) throw nameTaken(placed.output);
      const mayReplace = outDir === undefined && (!isRenamed(placed) || generatedAt(project, placed.output));
      if (!mayReplace) checkOutputIsFree(placed);
      if (outDir === undefined && !dryRun) {
        checkUnchanged(placed.file);
        checkWritable(placed);
      }
      claimed.add(placed.output);
      return { ...placed, findings: [...shadowing(project, attempt), ...attempt.findings] };
    } catch (error) {
      return { path: attempt.path, lines: attempt.lines, ...failureOf(writeFailed(attempt.output, error)) };
    }
  });
}

const snapshotPathOf = (test: string): string =>
  join(dirname(test), '__snapshots__', `${basename(test)}.snap`);

/** Left under its old name, Jest would write a fresh one and pass the test unchecked. */
function readSnapshot(path: string): TextFile {
  try {
    return readTextFile(path);
  } catch (error) {
    const hint = 'Make the snapshot readable, or rename it and its test by hand.';
    throw new FileError(
      'read-failed',
      `${basename(path)} cannot be renamed with it: ${causeOf(error)}`,
      hint,
    );
  }
}

/** A test's Jest snapshot, under its old name and its new one. */
export function snapshotOf(project: Project, { file, output }: Converted): [TextFile, TextFile] | undefined {
  const path = snapshotPathOf(file.path);
  const isEntry = (each: string, kind: 'isFile' | 'isDirectory'): boolean =>
    project.listings.of(dirname(each)).get(basename(each))?.[kind]() === true;
  const snapshot =
    isEntry(dirname(path), 'isDirectory') && isEntry(path, 'isFile') ? readSnapshot(path) : undefined;
  return snapshot && [snapshot, { ...snapshot, path: snapshotPathOf(output) }];
}

/** The original goes last: while it is there, running again repeats whatever was not finished. */
export function taskInPlace(project: Project, converted: Converted, declarations?: TextFile): Task {
  const { file, output, code } = converted;
  if (!isRenamed(converted)) return { path: file.path, changes: [{ kind: 'replace', file, text: code }] };
  const [oldSnapshot, newSnapshot] = snapshotOf(project, converted) ?? [];
  const takesPlace = declarations?.path === file.path;
  const beside = takesPlace ? undefined : declarations;
  const change = (kind: 'create' | 'remove', each: TextFile | undefined): Change[] =>
    each ? [{ kind, file: each }] : [];
  return {
    path: file.path,
    renames: [
      [file.path, output],
      ...(oldSnapshot && newSnapshot ? [[oldSnapshot.path, newSnapshot.path] as const] : []),
    ],
    changes: [
      ...change('remove', generatedAt(project, output)),
      ...change('create', outputFileOf(converted)),
      ...change('remove', beside && generatedAt(project, beside.path)),
      ...change('create', beside),
      ...change('create', newSnapshot),
      ...change('remove', oldSnapshot),
      takesPlace ? { kind: 'replace', file, text: declarations.text } : { kind: 'remove', file },
    ],
  };
}

export function taskElsewhere(converted: Converted): Task {
  return { path: converted.file.path, changes: [{ kind: 'create', file: outputFileOf(converted) }] };
}
