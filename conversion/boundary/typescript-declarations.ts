// The `.d.ts` that stands in for a Flow module: the module is converted in memory, and TypeScript declares the result.
import type TS from 'typescript';
import { withExtension } from '../../core/extension';
import { Converter } from '../converter';
import { memoize } from '../../core/memoize';
import { isTypeScriptPath } from '../../disk/paths';
import type { Project } from '../../project/project';

const typescript = (): typeof TS => require('typescript') as typeof TS;

export class TypeScriptDeclarations {
  /** TypeScript that is not on the disk, by the name that it would have there. */
  readonly #texts = new Map<string, string>();
  readonly #roots = new Set<string>();
  readonly #converter: Converter;
  #service?: TS.LanguageService;

  /** `outputs` are the run's own conversions, by the path of the original. */
  constructor(
    private readonly project: Project,
    private readonly outputs: ReadonlyMap<string, { output: string; code: string }>,
  ) {
    // A declaration file is never compiled, so it may use `export =` whatever the project's compiler takes.
    this.#converter = new Converter(project, { settings: { commonJsSyntax: true } });
  }

  /** The name under which the compiler finds a Flow module, or why it cannot be converted. */
  readonly #convert = memoize((path: string): string | { error: unknown } => {
    try {
      const known = this.outputs.get(path);
      const { code, extension = '.ts' } = known
        ? { ...known, extension: undefined }
        : this.#converter.convert(path);
      const name = known?.output ?? withExtension(path, extension);
      this.#texts.set(name, code);
      return name;
    } catch (error) {
      return { error };
    } finally {
      this.project.sources.release();
    }
  });

  #resolve(
    specifier: string,
    fromPath: string,
    options: TS.CompilerOptions,
  ): TS.ResolvedModuleWithFailedLookupLocations {
    const ts = typescript();
    const path = this.project.resolve(specifier, fromPath);
    if (path === undefined || !this.project.isTyped(path))
      return ts.resolveModuleName(specifier, fromPath, options, ts.sys);
    const name = isTypeScriptPath(path) ? path : this.#convert(path);
    if (typeof name !== 'string') return { resolvedModule: undefined };
    return { resolvedModule: { resolvedFileName: name, extension: /(\.d)?\.\w+$/.exec(name)?.[0] ?? '.ts' } };
  }

  #createService(): TS.LanguageService {
    const ts = typescript();
    const options: TS.CompilerOptions = {
      declaration: true,
      strict: true,
      jsx: ts.JsxEmit.Preserve,
      module: ts.ModuleKind.Preserve,
      target: ts.ScriptTarget.ESNext,
      resolveJsonModule: true,
      newLine: ts.NewLineKind.LineFeed,
      types: [],
    };
    const readFile = (name: string): string | undefined => this.#texts.get(name) ?? ts.sys.readFile(name);
    return ts.createLanguageService({
      getCompilationSettings: () => options,
      getProjectVersion: () => String(this.#roots.size),
      getScriptFileNames: () => [...this.#roots],
      getScriptVersion: () => '1',
      getScriptSnapshot(name) {
        const text = readFile(name);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      getCurrentDirectory: () => this.project.options.roots[0] ?? '',
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      readFile,
      fileExists: (name) => this.#texts.has(name) || ts.sys.fileExists(name),
      resolveModuleNameLiterals: (literals, fromPath) =>
        literals.map(({ text }) => this.#resolve(text, fromPath, options)),
    });
  }

  /** Announces modules that will be asked for, so that one program serves them all. */
  prepare(paths: readonly string[]): void {
    const program = this.#service?.getProgram();
    for (const name of paths.map(this.#convert)) {
      if (typeof name === 'string' && !program?.getSourceFile(name)) this.#roots.add(name);
    }
  }

  /** For a module that was announced. Throws what kept it from being converted. */
  of(path: string): string {
    const name = this.#convert(path);
    if (typeof name !== 'string') throw name.error;
    if (/\.d\.[cm]?ts$/.test(name)) return this.#texts.get(name) ?? '';
    // Forced, so that one type that cannot be named does not cost the whole file.
    const [declarations] = (this.#service ??= this.#createService()).getEmitOutput(
      name,
      true,
      true,
    ).outputFiles;
    if (!declarations) throw new Error('TypeScript gave no declarations for it');
    return declarations.text;
  }
}
