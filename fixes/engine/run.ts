// One run of `fix`: declare what has no types, repair, format, and see to the comments.
import ts from 'typescript';
import { ConversionError } from '../../core/errors';
import type { Finding } from '../../core/findings';
import type { Progress } from '../../core/progress';
import type { Edit, Repair } from '../repair';
import { REPAIRS } from '../repairs';
import {
  addSuppressions,
  canSuppress,
  removeFlowDirectives,
  removeUnusedSuppressions,
} from '../suppress/suppress';
import { linesOf } from '../syntax/style';
import { declareUntyped } from '../untyped/declarations';
import { editsBetween } from './line-edits';
import { findingAt, findingOfProblem, outcomeOf, untouched, type FixedFile } from './outcome';
import { Rounds } from './rounds';
import { ProjectState, type FileState } from './state';
import { isTypeScriptPath, messageOf, Compilation, type CompilationOptions } from './compilation';

export type Formatter = (
  path: string,
  text: string,
  isRepaired: boolean,
) => Promise<{ code: string; findings: Finding[] }>;

export interface FixOptions extends CompilationOptions {
  /** Whether a file may be changed and reported on. By default all may. */
  mayChange?: ((path: string, text: string) => boolean) | undefined;
  /** Put `@ts-expect-error` on the errors that remain. */
  suppress?: boolean | undefined;
  /** Runs between the repairs and the suppressions, which must end up on the right lines. */
  format?: Formatter | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
  signal?: AbortSignal | undefined;
  repairs?: readonly Repair[] | undefined;
}

export interface FixResult {
  /** Every file that may be changed, whether or not it was. */
  files: FixedFile[];
  /** How many errors those files had at the start. */
  errorsBefore: number;
  /** The compiler's complaints about the configuration, which no change to a file can remove. */
  projectErrors: string[];
}

/** Comments can uncover an error, as when a line is broken, so they are seen to more than once. */
const MAX_COMMENT_PASSES = 4;

function syntaxErrorOf(file: ts.SourceFile, program: ts.Program): ConversionError | undefined {
  const [first] = program.getSyntacticDiagnostics(file);
  return (
    first && new ConversionError('syntax-error', messageOf(first), linesOf(file).positionAt(first.start))
  );
}

/** What the compiler says of the options, and of the JavaScript files that it cannot read. */
function projectErrorsOf(program: ts.Program): string[] {
  const unreadable = program
    .getSourceFiles()
    .filter(({ fileName }) => !isTypeScriptPath(fileName))
    .flatMap((file) => program.getSyntacticDiagnostics(file).slice(0, 1));
  const general =
    program.getRootFileNames().length > 0
      ? [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()]
      : [];
  return [
    ...general.map(messageOf),
    ...unreadable.map((error) => `${error.file.fileName}: ${messageOf(error)}`),
  ];
}

async function formatFiles(project: ProjectState, format: Formatter): Promise<void> {
  const changed = new Set<FileState>();
  for (const file of project.editable) {
    const { text } = file.draft;
    const { code, findings } = await format(file.path, text, file.patches.length > 0);
    file.findings.push(...findings);
    if (code === text) continue;
    project.edit(file, editsBetween(text, code), 'format');
    changed.add(file);
  }
  if (changed.size > 0) project.check(changed);
}

function commentEdits(file: FileState, source: ts.SourceFile, suppress: boolean): Edit[] {
  const { problems } = file;
  const edits = [...removeUnusedSuppressions(source, problems), ...removeFlowDirectives(source, problems)];
  if (!suppress) return edits;
  for (const problem of problems.filter(canSuppress))
    file.findings.push(findingOfProblem(file, 'suppressed-error', problem));
  return [...edits, ...addSuppressions(source, problems)];
}

function editComments(project: ProjectState, suppress: boolean): void {
  for (let pass = 0; pass < MAX_COMMENT_PASSES; pass++) {
    const changes = project.editable
      .map((file) => ({ file, edits: commentEdits(file, project.sourceOf(file), suppress) }))
      .filter(({ edits }) => edits.length > 0);
    if (changes.length === 0) return;
    for (const { file, edits } of changes) project.edit(file, edits, 'suppressions');
    // A few errors depend on the order of checking, so a build that must be green is checked as `tsc` does it.
    project.check(suppress ? undefined : new Set(changes.map(({ file }) => file)));
  }
}

/** Works out the new texts of a project's files. Writes nothing. Throws a ConfigError. */
export async function fixProject(options: FixOptions): Promise<FixResult> {
  const { mayChange = () => true, repairs = REPAIRS, suppress = false, format } = options;
  options.signal?.throwIfAborted();
  const compilation = new Compilation(options);
  const broken = compilation.files.flatMap((file) => {
    const error = mayChange(file.fileName, file.text) && syntaxErrorOf(file, compilation.program);
    return error ? untouched(file, error) : [];
  });
  const { path: generated, change, notes } = declareUntyped(compilation, (path) => mayChange(path, ''));
  const isEditable = ({ fileName, text }: ts.SourceFile): boolean =>
    mayChange(fileName, text) && fileName !== generated && !broken.some(({ path }) => path === fileName);
  const project = new ProjectState(compilation, isEditable, options.onProgress);
  for (const { id, node, details } of notes) {
    const file = project.files.get(node.getSourceFile().fileName);
    file?.findings.push(findingAt(file, node.getStart(), id, details));
  }

  project.check();
  const errorsBefore = project.editable.flatMap(({ problems }) => problems).length;
  new Rounds(project, repairs).run({ exhaustive: !suppress });
  if (format) await formatFiles(project, format);
  editComments(project, suppress);

  const declarations = change ? [{ ...change, findings: [], repairs: [], suppressions: 0 }] : [];
  return {
    files: [
      ...project.editable.map((file) => outcomeOf(file, project.sourceOf(file))),
      ...broken,
      ...declarations,
    ],
    errorsBefore,
    projectErrors: projectErrorsOf(compilation.program),
  };
}
