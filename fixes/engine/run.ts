// One run of `fix`: declare what has no types, repair, format, and see to the comments.
import { availableParallelism } from 'node:os';
import { posix } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { DEFAULT_SETTINGS, type Settings } from '../../core/settings';
import { Compilation, type CompilationOptions } from '../compiler/compilation';
import { compilerDeath, compilerPanicOf, isCompilerDeath } from '../compiler/failure';
import type { Repair } from '../repair';
import { REPAIRS } from '../repairs';
import { DECLARATIONS_NAME, Untyped } from '../untyped/declarations';
import { noteCausesOfErrors, placeCauses } from './causes';
import { Formatting, type Formatter } from './format';
import { giveLastWord, type LastWord, type LastWordOptions } from './last-word';
import { findingAt, outcomeOf, type FixedFile } from './outcome';
import { Rounds } from './rounds';
import { ProjectState } from './state';
import { survey, surveyErrors } from './survey';
import { Verifier } from './verifier';

export interface FixOptions extends CompilationOptions, LastWordOptions {
  /** Whether a file may be changed and reported on. By default all may. */
  mayChange?: ((path: string, text: string) => boolean) | undefined;
  /** Runs after the repairs, and again on the files whose comments change. */
  format?: Formatter | undefined;
  /** What the project's own tools can read in a file. By default, everything. */
  settingsOf?: ((path: string) => Settings) | undefined;
  repairs?: readonly Repair[] | undefined;
}

export interface FixResult extends LastWord {
  /** Every file that may be changed, whether or not it was. */
  files: FixedFile[];
  /** The project's own TypeScript files in the program, whether or not they may be changed. */
  held: string[];
  /** How many errors the files that may be changed had at the start. */
  errorsBefore: number;
}

const SIGNAL_MILLISECONDS = 50;
/** With fewer, starting a thread costs more than it saves. */
const MIN_FILES_FOR_VERIFIER = 40;

async function fixCompilation(
  compilation: Compilation,
  options: FixOptions,
  verifier: Verifier | undefined,
): Promise<FixResult> {
  const { mayChange = () => true, suppress = false, format } = options;
  const { settingsOf = (): Settings => DEFAULT_SETTINGS } = options;
  const major = parseInt(options.version ?? '0');
  const repairs = (options.repairs ?? REPAIRS).filter(({ neededBelow = Infinity }) => major < neededBelow);
  const { files: included, includedDirectories } = compilation.config;
  const unwritten = includedDirectories.map((directory) => posix.join(directory, DECLARATIONS_NAME));
  const untyped = new Untyped(compilation, [...included, ...unwritten], (path) => mayChange(path, ''));
  const isNew = untyped.path !== undefined && compilation.read(untyped.path) === undefined;
  // A file that joins the program later has it made anew.
  if (isNew && included.length > 0) compilation.write(untyped.path, '');
  const project = new ProjectState(compilation, mayChange, options, settingsOf, verifier);
  const held = [...project.files.keys()].filter((path) => !isNew || path !== untyped.path);
  project.files.delete(untyped.path ?? '');
  await survey(project, untyped);
  untyped.declare();
  await project.check('Checking');
  const errorsBefore = project.editable.flatMap(({ problems }) => problems).length;
  const amended = await surveyErrors(project, untyped);
  const { change, notes } = untyped.declare();
  for (const { id, place, details } of notes) {
    const file = project.files.get(place.path);
    file?.findings.push(findingAt(file, place.offset, id, details));
  }

  await project.check('Checking again', amended);
  if (repairs.length > 0) await new Rounds(project, repairs).run({ exhaustive: !suppress });
  await noteCausesOfErrors(project);
  const formatting = format && new Formatting(project, format);
  await formatting?.beforeSuppressions();
  const lastWord = await giveLastWord(project, formatting?.changed ?? new Set(), options);

  placeCauses(project);
  await formatting?.afterSuppressions();
  const files: FixedFile[] = [];
  const inScope = [...project.files.values()].filter(({ isInScope }) => isInScope);
  await project.pace.inBatches('Verifying', inScope, (batch) => {
    for (const file of batch) files.push(outcomeOf(file, compilation));
  });
  if (change) {
    const after = (await format?.(change.path, change.after, true))?.code ?? change.after;
    files.push({ ...change, after, findings: [], repairs: [], suppressions: 0 });
  }
  return { files, held, errorsBefore, ...lastWord };
}

/** Works out the new texts of a project's files. Writes nothing. Throws a ConfigError or a CompilerFailure. */
export async function fixProject(options: FixOptions): Promise<FixResult> {
  options.signal?.throwIfAborted();
  let compilation: Compilation | undefined;
  let verifier: Verifier | undefined;
  try {
    compilation = new Compilation(options);
    if (compilation.config.files.length >= MIN_FILES_FOR_VERIFIER && availableParallelism() > 1)
      verifier = new Verifier();
    return await fixCompilation(compilation, options, verifier);
  } catch (error) {
    if (!isCompilerDeath(error)) throw compilerPanicOf(error) ?? error;
    // Ctrl-C reaches the compiler's process too, and ends it before this one hears of the signal.
    await setTimeout(SIGNAL_MILLISECONDS);
    options.signal?.throwIfAborted();
    throw compilerDeath();
  } finally {
    compilation?.close();
    verifier?.stop();
  }
}
