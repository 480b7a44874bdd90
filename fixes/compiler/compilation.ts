// The project as the native compiler sees it: its files, some of them changed in memory, and their program.
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { createFileSystemLayer } from 'typescript-native/fs';
import { API, DiagnosticCategory, type Project, type Snapshot } from 'typescript-native/sync';
import { rememberingChecker } from './checker';
import { readConfig, toCompilerPath, type Config, type Overlay } from './config';
import type { CompilerDiagnostic } from './diagnostics';
import { closeCompiler, startCompiler } from './process';
import type * as ts from './typescript';

export interface CompilationOptions {
  /** The absolute path of the tsconfig file. */
  tsconfig: string;
  /** The version of TypeScript that the configuration was written for. */
  version?: string | undefined;
  overlay?: Overlay | undefined;
  /** Reads one of the project's own files. By default it is read as UTF-8. */
  readFile?: ((path: string) => string | undefined) | undefined;
}

/** One state of the program. Its nodes, symbols and types mean nothing in another. */
export interface View {
  program: ts.Program;
  checker: ts.Checker;
}

const UNSET_ROOT_DIRECTORY = 5011;

export const isTypeScriptPath = (path: string): boolean => /\.[cm]?tsx?$/.test(path);

function readUtf8(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
  } catch {
    return undefined;
  }
}

const codesIn = (chain: readonly ts.Diagnostic[] = []): number[] =>
  chain.flatMap(({ code, messageChain }) => [code, ...codesIn(messageChain)]);

export const errorsAmong = (diagnostics: readonly ts.Diagnostic[]): CompilerDiagnostic[] =>
  diagnostics
    .filter(({ category }) => category === DiagnosticCategory.Error)
    .map(({ fileName = '', code, text, pos, end, messageChain }) => ({
      path: fileName,
      code,
      message: text,
      start: pos,
      end,
      reasons: codesIn(messageChain),
    }));

export class Compilation {
  readonly config: Config;
  readonly #texts: Map<string, string | undefined>;
  /** What the compiler has not been told yet. */
  readonly #unsent: Map<string, string | undefined>;
  /** An update that adds a file shuffles the order of all, on which some errors depend. A new snapshot does not. */
  #hasNewFile = false;
  #api?: API | undefined;
  #snapshot?: Snapshot | undefined;
  #view?: View | undefined;

  /** Throws a ConfigError. The compiler starts with the first question, and runs until `close`. */
  constructor(
    private readonly options: CompilationOptions,
    private readonly Client = API,
  ) {
    this.#texts = new Map([...(options.overlay ?? [])].map(([path, text]) => [toCompilerPath(path), text]));
    this.config = readConfig(toCompilerPath(options.tsconfig), options.version, this.#texts, this.read);
    this.#unsent = new Map();
  }

  /** Every file that differs from the disk. */
  get overlay(): Overlay {
    return this.#texts;
  }

  read = (path: string): string | undefined => {
    if (this.#texts.has(path)) return this.#texts.get(path);
    return (isTypeScriptPath(path) ? this.options.readFile?.(path) : undefined) ?? readUtf8(path);
  };

  write(path: string, text: string): void {
    if (this.#texts.get(path) === text) return;
    this.#hasNewFile ||= !this.#texts.has(path) && !existsSync(path);
    this.#texts.set(path, text);
    this.#unsent.set(path, text);
    this.#view = undefined;
  }

  get #compiler(): API {
    return (this.#api ??= startCompiler(
      this.Client,
      { cwd: posix.dirname(this.config.path) },
      this.config.files,
      this.#texts,
    ));
  }

  #update(): Project {
    const outdated = this.#snapshot;
    const previous = this.#hasNewFile ? undefined : outdated;
    const changes = [...(previous ? this.#unsent : new Map([...this.#texts, ...this.config.translations]))];
    const fileSystem = createFileSystemLayer(
      changes.filter((change): change is [string, string] => change[1] !== undefined),
      { removedPaths: changes.filter(([, text]) => text === undefined).map(([path]) => path) },
    );
    this.#snapshot = previous
      ? previous.update(changes.length > 0 ? { fileSystem, ensurePrograms: true } : {})
      : this.#compiler.createSnapshot({ fileSystem, openProjects: [this.config.path] });
    outdated?.dispose();
    this.#hasNewFile = false;
    this.#unsent.clear();
    const project = this.#snapshot.getConfiguredProject(this.config.path);
    if (!project) throw new Error(`The compiler did not open ${this.config.path}`);
    return project;
  }

  get view(): View {
    if (!this.#view) {
      const { program, checker } = this.#update();
      this.#view = { program, checker: rememberingChecker(checker, this.#compiler) };
    }
    return this.#view;
  }

  /** Lets go of the syntax trees and types that were fetched. The next view fetches them anew. */
  release(): void {
    this.#view = undefined;
    this.#api?.clearSourceFileCache();
  }

  /** Ends the compiler's process. A later question starts another. */
  close(): void {
    closeCompiler(this.#api);
    this.#api = this.#snapshot = this.#view = undefined;
  }

  /** The project's own TypeScript files, in the order in which `tsc` checks them. */
  listFiles(): string[] {
    const { program } = this.view;
    const roots = new Set<string>(program.getRootFileNames());
    const home = `${posix.dirname(this.config.path)}/`;
    const elsewhere = this.config.references.map((path) => `${posix.dirname(path)}/`);
    const isReferenced = (path: string): boolean =>
      elsewhere.some(
        (directory) => path.startsWith(directory) && (directory === home || !home.startsWith(directory)),
      );
    const candidates = program
      .getSourceFileNames()
      .filter((path) => isTypeScriptPath(path) && !path.includes('/node_modules/'));
    return candidates.filter((path) => {
      if (roots.has(path)) return true;
      const metadata = program.getSourceFileMetadata(path);
      return !metadata?.isDefaultLibrary && !metadata?.isFromExternalLibrary && !isReferenced(path);
    });
  }

  sourceOf(path: string): ts.SourceFile {
    const source = this.view.program.getSourceFile(path);
    if (!source) throw new Error(`${path} is no longer part of the program`);
    return source;
  }

  /** Lends the syntax tree of a text, which need not be in the program. */
  withParsed<T>(path: string, text: string, use: (source: ts.SourceFile) => T): T {
    const lease = this.#compiler.createSourceFile(path, text);
    try {
      return use(lease.sourceFile);
    } finally {
      lease.dispose();
    }
  }

  /** Lends the syntax tree of a file as it is now, without making a program for it. */
  withSource<T>(path: string, use: (source: ts.SourceFile) => T): T {
    return this.#view ? use(this.sourceOf(path)) : this.withParsed(path, this.read(path) ?? '', use);
  }

  /** Of every file in the program. */
  syntaxErrors(): CompilerDiagnostic[] {
    return errorsAmong(this.view.program.getSyntacticDiagnostics());
  }

  errorsIn(paths: readonly string[]): CompilerDiagnostic[] {
    return errorsAmong(this.view.program.getSemanticDiagnostics(paths));
  }

  /** What `tsc` would report besides the errors of the `own` files. No comment in those can suppress it. */
  projectErrors(own: readonly string[]): CompilerDiagnostic[] {
    const { program } = this.view;
    if (program.getRootFileNames().length === 0) return [];
    const { declaration, composite } = program.getCompilerOptions();
    const isOwn = new Set(own);
    const others = program.getSourceFileNames().filter((path) => !isOwn.has(path));
    return errorsAmong([
      ...program
        .getProgramDiagnostics()
        .filter(({ code }) => code !== UNSET_ROOT_DIRECTORY || this.config.major >= 6),
      ...program.getGlobalDiagnostics(),
      ...program.getSyntacticDiagnostics(),
      ...program.getSemanticDiagnostics(others),
      ...(declaration || composite ? program.getDeclarationDiagnostics() : []),
    ]);
  }
}

/** Throws a ConfigError if a tsconfig file cannot be used. */
export function checkConfig(tsconfig: string, version?: string): void {
  new Compilation({ tsconfig, version });
}
