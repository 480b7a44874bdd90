import { ConversionError } from '../../core/errors';
import type { Cause, Finding } from '../../core/findings';
import type { Controls } from '../../core/progress';
import type { Settings } from '../../core/settings';
import { Text } from '../../core/text';
import { verifySameRuntime } from '../../core/verify/verify';
import type { Compilation } from '../compiler/compilation';
import type { CompilerDiagnostic } from '../compiler/diagnostics';
import type * as ts from '../compiler/typescript';
import { Catalog } from '../inference/catalog';
import { Context } from '../inference/context';
import type { Edit, TypeImport } from '../repair';
import { Draft } from './draft';
import { importEdits } from './imports';
import { Pace } from './pace';
import type { Author, Patch } from './patch';
import type { Verifier } from './verifier';

/** An error of the compiler, in a form that outlives its program. */
export interface Problem extends CompilerDiagnostic {
  /** The same for the same error, however the text around it is edited. */
  key: string;
}

/** One of the project's files in the course of a run. It holds no syntax tree. */
export class FileState {
  readonly draft: Draft<Author>;
  patches: Patch[] = [];
  /** As of its last check. */
  problems: Problem[] = [];
  /** Those that are not about a patch. */
  readonly findings: Finding[] = [];
  /** Those of its errors and assertions, by their place in the original text. */
  readonly causes = new Map<number, Cause>();
  /** Why it has to be left as it is. */
  failure: ConversionError | undefined;
  #verified: string;
  #lines?: Text;
  #imports: { key: string; edits: readonly Edit[] } = { key: '[]', edits: [] };

  constructor(
    readonly path: string,
    readonly original: string,
    /** Whether the run may change it and report on it. */
    public isInScope: boolean,
    private readonly verifier?: Verifier,
  ) {
    this.#verified = original;
    this.draft = new Draft(original);
  }

  get isEditable(): boolean {
    return this.isInScope && !this.failure;
  }

  get originalLines(): Text {
    return (this.#lines ??= new Text(this.original, []));
  }

  /** For a draft that is unlikely to change again. */
  verifyAhead(): void {
    const { path, original, draft } = this;
    if (draft.text !== this.#verified) this.verifier?.submit({ path, original, text: draft.text });
  }

  /** Why a text would not run as the original does, if it would not. */
  runtimeFaultOf(text: string): ConversionError | undefined {
    try {
      const isKnown = text === this.#verified || this.verifier?.hasPassed(this.path, text);
      if (!isKnown) verifySameRuntime(this.original, text, this.path);
      this.#verified = text;
      return undefined;
    } catch (error) {
      if (error instanceof ConversionError) return error;
      throw error;
    }
  }

  /** `editsFor` says how the original would import some types. */
  update(
    added: readonly Patch[],
    removed: readonly Patch[],
    editsFor: (needed: readonly TypeImport[]) => Edit[],
  ): void {
    const { draft } = this;
    draft.apply(added.flatMap((owner) => owner.edits.map((edit) => ({ ...edit, owner }))));
    for (const author of [...removed, 'imports' as const]) draft.undo(author);
    this.patches = [...this.patches.filter((patch) => !removed.includes(patch)), ...added];
    const needed = this.patches.flatMap((patch) => patch.imports);
    const key = JSON.stringify(needed);
    if (key !== this.#imports.key) this.#imports = { key, edits: editsFor(needed) };
    draft.apply(
      this.#imports.edits.map(({ start, text }) => ({
        start: draft.offsetOf(start),
        end: draft.offsetOf(start),
        text,
        owner: 'imports',
      })),
    );
  }
}

/** The project in the course of a run: each file's draft, and its errors. */
export class ProjectState {
  /** In the compiler's order. */
  readonly files = new Map<string, FileState>();
  /** Where the declaration of each cause stood in the original text. */
  readonly declaredAt = new Map<Cause, { file: FileState; origin: number }>();
  readonly catalog: Catalog;
  readonly pace: Pace;
  #context?: Context | undefined;

  constructor(
    readonly compilation: Compilation,
    isInScope: (path: string, text: string) => boolean,
    controls: Controls,
    private readonly settingsOf: (path: string) => Settings,
    verifier?: Verifier,
  ) {
    const paths = compilation.listFiles();
    for (const path of paths) {
      const text = compilation.read(path) ?? compilation.sourceOf(path).text;
      this.files.set(path, new FileState(path, text, isInScope(path, text), verifier));
    }
    const { program } = compilation.view;
    this.catalog = new Catalog(paths, (path) => program.getCanonicalFileName(path));
    this.pace = Pace.over([...this.files.values()], controls, () => {
      this.#context = undefined;
      compilation.release();
    });
  }

  get context(): Context {
    const { view } = this.compilation;
    if (this.#context?.program !== view.program)
      this.#context = new Context(view, this.catalog, this.settingsOf);
    return this.#context;
  }

  /** Frees the memory of the native program. A later question makes it again. */
  closeProgram(): void {
    this.#context = undefined;
    this.compilation.close();
  }

  get editable(): FileState[] {
    return [...this.files.values()].filter(({ isEditable }) => isEditable);
  }

  statesOf(paths: Iterable<string>): FileState[] {
    return [...paths].flatMap((path) => this.files.get(path) ?? []);
  }

  sourceOf({ path }: FileState): ts.SourceFile {
    return this.compilation.sourceOf(path);
  }

  patch(file: FileState, added: readonly Patch[], removed: readonly Patch[]): void {
    file.update(added, removed, (needed) =>
      this.compilation.withParsed(file.path, file.original, (source) => importEdits(source, needed)),
    );
    this.compilation.write(file.path, file.draft.text);
  }

  edit(file: FileState, edits: readonly Edit[], owner: Author): void {
    file.draft.apply(edits.map((edit) => ({ ...edit, owner })));
    this.compilation.write(file.path, file.draft.text);
  }

  undo(file: FileState, owner: Author): void {
    file.draft.undo(owner);
    this.compilation.write(file.path, file.draft.text);
  }

  /** Takes what a compiler says of some files for all of their errors. */
  record(files: readonly FileState[], diagnostics: readonly CompilerDiagnostic[]): void {
    for (const file of files) file.problems = [];
    for (const diagnostic of diagnostics) {
      const { path, start, end, code } = diagnostic;
      const file = this.files.get(path);
      const key = `${path}:${file?.draft.originOf(start)}:${file?.draft.originOf(end)}:${code}`;
      file?.problems.push({ ...diagnostic, key });
    }
  }

  /** Brings the errors of some files up to date. Returns those files, in the compiler's order. */
  async check(phase: string, wanted?: ReadonlySet<FileState>): Promise<FileState[]> {
    const files = [...this.files.values()].filter((file) => !file.failure && (wanted?.has(file) ?? true));
    await this.pace.inBatches(phase, files, (batch) =>
      this.record(batch, this.compilation.errorsIn(batch.map(({ path }) => path))),
    );
    return files;
  }
}
