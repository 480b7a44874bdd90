import ts from 'typescript';
import { ConversionError } from '../../core/errors';
import type { Finding } from '../../core/findings';
import type { Progress } from '../../core/progress';
import { verifySameRuntime } from '../../core/verify/verify';
import { Context } from '../inference/context';
import type { Edit } from '../repair';
import { Draft } from './draft';
import { importEdits } from './imports';
import type { Author, Patch } from './patch';
import { messageOf, type Compilation } from './compilation';

/** An error of the compiler, in a form that outlives its program. */
export interface Problem {
  /** The same for the same error, however the text around it is edited. */
  key: string;
  path: string;
  code: number;
  message: string;
  start: number;
  end: number;
}

/** One of the project's files in the course of a run. */
export class FileState {
  readonly path: string;
  readonly draft: Draft<Author>;
  patches: Patch[] = [];
  /** As of its last check. */
  problems: Problem[] = [];
  /** Those that are not about a patch. */
  readonly findings: Finding[] = [];
  #verified: string;

  constructor(
    readonly original: ts.SourceFile,
    /** Whether the run may change it. */
    readonly isEditable: boolean,
  ) {
    this.path = original.fileName;
    this.#verified = original.text;
    this.draft = new Draft(original.text);
  }

  /** Why a text would not run as the original does, if it would not. */
  runtimeFaultOf(text: string): ConversionError | undefined {
    try {
      if (text !== this.#verified) verifySameRuntime(this.original.text, text, this.path);
      this.#verified = text;
      return undefined;
    } catch (error) {
      if (error instanceof ConversionError) return error;
      throw error;
    }
  }

  update(added: readonly Patch[], removed: readonly Patch[]): void {
    const { draft } = this;
    draft.apply(added.flatMap((owner) => owner.edits.map((edit) => ({ ...edit, owner }))));
    for (const author of [...removed, 'imports' as const]) draft.undo(author);
    this.patches = [...this.patches.filter((patch) => !removed.includes(patch)), ...added];
    const imports = importEdits(
      this.original,
      this.patches.flatMap((patch) => patch.imports),
    );
    draft.apply(
      imports.map(({ start, text }) => ({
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
  readonly files = new Map<string, FileState>();
  #context?: Context;
  #pass = 0;

  constructor(
    readonly compilation: Compilation,
    isEditable: (file: ts.SourceFile) => boolean,
    private readonly onProgress?: ((progress: Progress) => void) | undefined,
  ) {
    for (const file of compilation.files)
      this.files.set(file.fileName, new FileState(file, isEditable(file)));
  }

  get context(): Context {
    const { program } = this.compilation;
    if (this.#context?.program !== program) this.#context = new Context(program, this.compilation.files);
    return this.#context;
  }

  get editable(): FileState[] {
    return [...this.files.values()].filter(({ isEditable }) => isEditable);
  }

  sourceOf({ path }: FileState): ts.SourceFile {
    const source = this.compilation.program.getSourceFile(path);
    if (!source) throw new Error(`${path} is no longer part of the program`);
    return source;
  }

  /** Lets the compiler see a file's draft. */
  save(file: FileState): void {
    this.compilation.write(file.path, file.draft.text);
  }

  edit(file: FileState, edits: readonly Edit[], owner: Author): void {
    file.draft.apply(edits.map((edit) => ({ ...edit, owner })));
    this.save(file);
  }

  /** Brings the errors of some files up to date. Returns those files, in the compiler's order. */
  check(wanted: ReadonlySet<FileState> = new Set(this.files.values())): FileState[] {
    const { program } = this.compilation;
    const files = [...this.files.values()].filter((file) => wanted.has(file));
    const phase = `Checking and repairing, pass ${++this.#pass}`;
    for (const [index, file] of files.entries()) {
      const { path, draft } = file;
      file.problems = program
        .getSemanticDiagnostics(this.sourceOf(file))
        .filter(({ category }) => category === ts.DiagnosticCategory.Error)
        .map((diagnostic) => {
          const { code, start = 0, length = 0 } = diagnostic;
          const end = start + length;
          const key = `${path}:${draft.originOf(start)}:${draft.originOf(end)}:${code}`;
          return { key, path, code, message: messageOf(diagnostic), start, end };
        });
      this.onProgress?.({ phase, done: index + 1, total: files.length });
    }
    return files;
  }
}
