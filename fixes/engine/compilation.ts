// The project as the compiler sees it: its files, some of them changed in memory, and the program made of them.
import { posix, sep } from 'node:path';
import ts from 'typescript';

/** Texts that stand in for files on disk; undefined for a file that is to count as gone. */
export type Overlay = ReadonlyMap<string, string | undefined>;

export interface CompilationOptions {
  /** The absolute path of the tsconfig file. */
  tsconfig: string;
  overlay?: Overlay | undefined;
  /** Reads one of the project's own files. By default it is read as `tsc` reads it. */
  readFile?: ((path: string) => string | undefined) | undefined;
}

export class ConfigError extends Error {
  override readonly name = 'ConfigError';
}

const NO_INPUTS = 18003;

export const toCompilerPath = (path: string): string => path.replaceAll(sep, '/');
export const isTypeScriptPath = (path: string): boolean => /\.[cm]?tsx?$/.test(path);
export const messageOf = ({ messageText }: ts.Diagnostic): string =>
  typeof messageText === 'string' ? messageText : messageText.messageText;

export class Compilation {
  readonly config: ts.ParsedCommandLine;
  readonly #texts: Map<string, string | undefined>;
  readonly #roots: Set<string>;
  readonly #sourceFiles = new Map<string, ts.SourceFile | undefined>();
  readonly #host: ts.CompilerHost;
  #program?: ts.Program;
  #isCurrent = false;

  constructor(private readonly options: CompilationOptions) {
    this.#texts = new Map([...(options.overlay ?? [])].map(([path, text]) => [toCompilerPath(path), text]));
    this.config = this.#readConfig();
    const added = [...this.#texts.keys()].filter((path) => isTypeScriptPath(path) && this.includes(path));
    this.#roots = new Set([...this.config.fileNames, ...added].filter((path) => this.#exists(path)));
    this.#host = this.#createHost();
  }

  #exists = (path: string): boolean =>
    this.#texts.has(path) ? this.#texts.get(path) !== undefined : ts.sys.fileExists(path);

  read = (path: string): string | undefined => {
    if (this.#texts.has(path)) return this.#texts.get(path);
    const isOwn = isTypeScriptPath(path) && !path.includes('/node_modules/');
    return (isOwn ? this.options.readFile?.(path) : undefined) ?? ts.sys.readFile(path);
  };

  #readConfig(): ts.ParsedCommandLine {
    const { tsconfig } = this.options;
    const refuse = (diagnostic: ts.Diagnostic): never => {
      throw new ConfigError(`${diagnostic.file?.fileName ?? tsconfig}: ${messageOf(diagnostic)}`);
    };
    const host = { ...ts.sys, readFile: this.read, onUnRecoverableConfigFileDiagnostic: refuse };
    const config = ts.getParsedCommandLineOfConfigFile(toCompilerPath(tsconfig), undefined, host);
    if (!config) throw new ConfigError(`${tsconfig} cannot be read.`);
    const error = ts.getConfigFileParsingDiagnostics(config).find(({ code }) => code !== NO_INPUTS);
    return error ? refuse(error) : config;
  }

  #createHost(): ts.CompilerHost {
    const host = ts.createCompilerHost(this.config.options);
    host.readFile = this.read;
    host.fileExists = this.#exists;
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
    host.getCurrentDirectory = () => posix.dirname(toCompilerPath(this.options.tsconfig));
    // A file that has not changed is neither parsed nor bound again.
    host.getSourceFile = (path, languageVersion) => {
      if (!this.#sourceFiles.has(path)) {
        const text = this.read(path);
        const file = text === undefined ? undefined : ts.createSourceFile(path, text, languageVersion);
        this.#sourceFiles.set(path, file);
      }
      return this.#sourceFiles.get(path);
    };
    return host;
  }

  /** Whether a new file would lie in a directory that the configuration includes. */
  includes(path: string): boolean {
    return Object.entries(this.config.wildcardDirectories ?? {}).some(([directory, flags]) =>
      flags === ts.WatchDirectoryFlags.Recursive
        ? path.startsWith(`${directory}/`)
        : posix.dirname(path) === directory,
    );
  }

  get program(): ts.Program {
    if (!this.#program || !this.#isCurrent) {
      this.#program = ts.createProgram({
        rootNames: [...this.#roots],
        options: this.config.options,
        projectReferences: this.config.projectReferences,
        host: this.#host,
        oldProgram: this.#program,
      });
      // Binding gives the nodes their parents.
      this.#program.getTypeChecker();
      this.#isCurrent = true;
    }
    return this.#program;
  }

  /** The project's own TypeScript files, in the order in which `tsc` checks them. */
  get files(): ts.SourceFile[] {
    const { program } = this;
    return program
      .getSourceFiles()
      .filter((file) => isTypeScriptPath(file.fileName) && !file.fileName.includes('/node_modules/'))
      .filter(
        (file) => !program.isSourceFileDefaultLibrary(file) && !program.isSourceFileFromExternalLibrary(file),
      );
  }

  write(path: string, text: string): void {
    if (this.#sourceFiles.get(path)?.text === text) return;
    if (!this.#exists(path)) this.#roots.add(path);
    this.#texts.set(path, text);
    this.#sourceFiles.delete(path);
    this.#isCurrent = false;
  }
}

/** Throws a ConfigError if a tsconfig file cannot be used. */
export function checkConfig(tsconfig: string): void {
  new Compilation({ tsconfig });
}
