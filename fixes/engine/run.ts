// One run of `fix`: declare what has no types, repair, format, and see to the comments.
import ts from 'typescript';
import { ConversionError } from '../../core/errors';
import type { Finding } from '../../core/findings';
import type { Edit, Repair } from '../repair';
import { REPAIRS } from '../repairs';
import { commentsMatching } from '../suppress/comments';
import { OWN_SUPPRESSION } from '../suppress/marker';
import {
  addSuppressions,
  canSuppress,
  removeFlowDirectives,
  removeUnusedSuppressions,
} from '../suppress/suppress';
import { linesOf } from '../syntax/style';
import { declareUntyped } from '../untyped/declarations';
import { editsBetween } from './line-edits';
import { findingAt, findingOfProblem, findingsOf, type FixedFile } from './outcome';
import { Rounds, runtimeFaultOf } from './rounds';
import { ProjectState, type FileState, type Problem, type Progress } from './state';
import { isTypeScriptPath, messageOf, Workspace, type WorkspaceOptions } from './workspace';

export interface FixOptions extends WorkspaceOptions {
  /** Whether a file may be changed and reported on. By default all may. */
  mayChange?: ((path: string, text: string) => boolean) | undefined;
  /** Put `@ts-expect-error` on the errors that remain. */
  suppress?: boolean | undefined;
  /** Runs between the repairs and the suppressions, which must end up on the right lines. */
  format?:
    | ((path: string, text: string, isRepaired: boolean) => Promise<{ code: string; findings: Finding[] }>)
    | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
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

class Run {
  readonly #findings = new Map<FileState, Finding[]>();

  constructor(
    private readonly project: ProjectState,
    private readonly options: FixOptions,
  ) {}

  report(file: FileState, findings: readonly Finding[]): void {
    this.#findings.set(file, [...(this.#findings.get(file) ?? []), ...findings]);
  }

  async format(): Promise<void> {
    const { format } = this.options;
    if (!format) return;
    const changed = new Set<FileState>();
    for (const file of this.project.editable) {
      const { text } = file.draft;
      const { code: formatted, findings } = await format(file.path, text, file.patches.length > 0);
      this.report(file, findings);
      if (formatted === text) continue;
      this.project.edit(file, editsBetween(text, formatted), 'format');
      changed.add(file);
    }
    this.project.check(changed);
  }

  #commentEdits(file: FileState, source: ts.SourceFile): Edit[] {
    const { problems } = file;
    const edits = [...removeUnusedSuppressions(source, problems), ...removeFlowDirectives(source, problems)];
    if (!this.options.suppress) return edits;
    this.report(
      file,
      problems.filter(canSuppress).map((problem) => findingOfProblem(file, 'suppressed-error', problem)),
    );
    return [...edits, ...addSuppressions(source, problems)];
  }

  editComments(): void {
    const { project } = this;
    for (let pass = 0; pass < MAX_COMMENT_PASSES; pass++) {
      const changes = project.editable
        .map((file) => ({ file, edits: this.#commentEdits(file, project.sourceOf(file)) }))
        .filter(({ edits }) => edits.length > 0);
      if (changes.length === 0) return;
      for (const { file, edits } of changes) project.edit(file, edits, 'suppressions');
      // A few errors depend on the order of checking, so a build that must be green is checked as `tsc` does it.
      project.check(this.options.suppress ? undefined : new Set(changes.map(({ file }) => file)));
    }
  }

  outcomeOf(file: FileState): FixedFile {
    const { path, original, draft, patches, problems } = file;
    const failure = runtimeFaultOf(file, draft.text);
    if (failure) return untouched(original, failure);
    const remaining = problems.map((problem: Problem) => findingOfProblem(file, 'remaining-error', problem));
    return {
      path,
      before: original.text,
      after: draft.text,
      findings: findingsOf(file, [...(this.#findings.get(file) ?? []), ...remaining]),
      repairs: patches.map(({ repair }) => repair.name),
      suppressions: commentsMatching(this.project.sourceOf(file), OWN_SUPPRESSION).length,
    };
  }
}

function untouched({ fileName, text }: ts.SourceFile, failure: ConversionError): FixedFile {
  return { path: fileName, before: text, after: text, findings: [], repairs: [], suppressions: 0, failure };
}

/** Works out the new texts of a project's files. Writes nothing. Throws a ConfigError. */
export async function fixProject(options: FixOptions): Promise<FixResult> {
  const { mayChange = () => true, repairs = REPAIRS } = options;
  const workspace = new Workspace(options);
  const broken = workspace.files.flatMap((file) => {
    const error = mayChange(file.fileName, file.text) && syntaxErrorOf(file, workspace.program);
    return error ? untouched(file, error) : [];
  });
  const { path: generated, change, notes } = declareUntyped(workspace, (path) => mayChange(path, ''));
  const isEditable = ({ fileName, text }: ts.SourceFile): boolean =>
    mayChange(fileName, text) && fileName !== generated && !broken.some(({ path }) => path === fileName);
  const project = new ProjectState(workspace, isEditable, options.onProgress);
  const run = new Run(project, options);
  for (const { id, node, details } of notes) {
    const file = project.files.get(node.getSourceFile().fileName);
    if (file) run.report(file, [findingAt(file, node.getStart(), id, details)]);
  }

  project.check();
  const errorsBefore = project.editable.flatMap(({ problems }) => problems).length;
  new Rounds(project, repairs).run({ exhaustive: !options.suppress });
  await run.format();
  run.editComments();

  const declarations = change ? [{ ...change, findings: [], repairs: [], suppressions: 0 }] : [];
  return {
    files: [...project.editable.map((file) => run.outcomeOf(file)), ...broken, ...declarations],
    errorsBefore,
    projectErrors: projectErrorsOf(workspace.program),
  };
}
