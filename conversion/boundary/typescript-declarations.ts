// The declarations of modules in either language: Flow is converted in memory, and TypeScript declares the result.
import { dirname } from 'node:path';
import type { ModuleResolutionEntry } from 'typescript-native/proto';
import type { API, Program } from 'typescript-native/sync';
import { convertText } from '../../core/convert';
import { ConversionError } from '../../core/errors';
import { withExtension } from '../../core/extension';
import { memoize } from '../../core/memoize';
import { isTypeScriptPath, withForwardSlashes } from '../../disk/paths';
import { likelySpecifiersIn } from '../../project/imports';
import type { Project } from '../../project/project';
import { isStubOfTypedPackage } from '../../project/stubs';
import { Converter } from '../converter';
import { selectTransforms } from '../select-transforms';
import { settingsFor } from '../settings';

/** A module as TypeScript. It need not be on the disk. */
export interface Unit {
  path: string;
  text: string;
}

const DECLARATION_FILE = /\.d\.[cm]?ts$/;
const ASSIGNS_EXPORTS = /^(module\.exports|exports\.[\w$]+)\b/m;
/** A declaration file is never compiled, so it may use `export =` whatever the project's compiler takes. */
const SETTINGS = { commonJsSyntax: true };

const COMPILER_OPTIONS = {
  declaration: true,
  strict: true,
  jsx: 'preserve',
  module: 'preserve',
  target: 'esnext',
  resolveJsonModule: true,
  newLine: 'lf',
};

type Outputs = ReadonlyMap<string, { output: string; code: string }>;

export class TypeScriptDeclarations {
  readonly #converter: Converter;
  #api?: API;
  #program?: Program;
  /** The texts that the program was made of, and how their imports resolve. */
  readonly #texts = new Map<string, string>();
  readonly #resolutions = new Map<string, ModuleResolutionEntry>();

  /** `outputs` are the run's own conversions, by the path of the original. */
  constructor(
    private readonly project: Project,
    private readonly outputs: Outputs,
  ) {
    this.#converter = new Converter(project, { settings: SETTINGS });
  }

  /** Converts the Flow at `path`, or `text` as if it were there. Throws what keeps it from that. */
  convert(path: string, text?: string): Unit {
    try {
      const { code, extension = '.ts' } = this.#converter.convert(path, text);
      return { path: withExtension(path, extension), text: code };
    } finally {
      this.project.sources.release();
    }
  }

  /** TypeScript declares nothing for `module.exports`, which a conversion leaves where `export =` is not allowed. */
  #withTypedExports(path: string, text: string): string {
    if (!ASSIGNS_EXPORTS.test(text)) return text;
    try {
      const settings = { ...settingsFor(this.project, path), ...SETTINGS };
      return convertText(text, path, { ...selectTransforms({ only: ['commonjs-exports'] }), settings }).code;
    } catch (error) {
      if (error instanceof ConversionError) return text;
      throw error;
    }
  }

  readonly #attempt = memoize((path: string): Unit | { error: unknown } => {
    try {
      const known = this.outputs.get(path);
      if (known) return { path: known.output, text: known.code };
      if (!isTypeScriptPath(path)) return this.convert(path);
      return { path, text: this.#withTypedExports(path, this.project.sources.read(path).text) };
    } catch (error) {
      return { error };
    }
  });

  /** Throws what keeps the module from being read or converted. */
  unitOf(module: string): Unit {
    const unit = this.#attempt(module);
    if ('error' in unit) throw unit.error;
    return unit;
  }

  #dependenciesOf({ path, text }: Unit): Unit[] {
    const { project } = this;
    const specifiers = [...new Set(likelySpecifiersIn(text))];
    const imported = specifiers.flatMap((moduleName) => {
      const module = project.resolve(moduleName, path);
      if (module === undefined || !project.isTyped(module)) return [];
      const unit = isStubOfTypedPackage(project, moduleName, path) ? undefined : this.#attempt(module);
      if (!unit || 'error' in unit) return [];
      const result = { resolvedFileName: unit.path };
      const containingDirectory = dirname(path);
      this.#resolutions.set(`${containingDirectory}\0${moduleName}`, {
        moduleName,
        containingDirectory,
        result,
      });
      return unit;
    });
    const libdefs = project.libdefsOf(path).usedBy(text).map(this.#attempt);
    return [...imported, ...libdefs.flatMap((unit) => ('error' in unit ? [] : unit))];
  }

  /** Announces units that will be asked for, so that one program serves them all. */
  prepare(units: readonly Unit[]): void {
    const pending = new Set(units.filter(({ path }) => !DECLARATION_FILE.test(path)));
    for (const unit of pending) {
      if (this.#texts.has(unit.path)) continue;
      this.#texts.set(unit.path, unit.text);
      this.#program = undefined;
      for (const dependency of this.#dependenciesOf(unit)) pending.add(dependency);
    }
  }

  /** As `prepare`, for the project's modules. One that cannot be converted fails when it is asked for. */
  prepareModules(modules: readonly string[]): void {
    this.prepare(modules.map(this.#attempt).flatMap((unit) => ('error' in unit ? [] : unit)));
  }

  #createProgram(): Program {
    const { API } = require('typescript-native/sync') as typeof import('typescript-native/sync');
    const { createFileSystemLayer } =
      require('typescript-native/fs') as typeof import('typescript-native/fs');
    const [cwd = process.cwd()] = this.project.options.roots;
    const api = (this.#api ??= new API({ cwd }));
    const types = this.project.layout.installedPackage('@types/node', cwd) === undefined ? [] : ['node'];
    const { options } = api.parseJsonConfigFileContent(
      { compilerOptions: { ...COMPILER_OPTIONS, types }, files: [] },
      { configDirectory: cwd },
    );
    const moduleResolver = api.createModuleResolver(options, {
      moduleResolutions: { fallback: 'resolve', entries: [...this.#resolutions.values()] },
    });
    const snapshot = api.createSnapshot({
      fileSystem: createFileSystemLayer([...this.#texts]),
      createPrograms: [
        { rootFiles: [...this.#texts.keys()].sort(), compilerOptions: options, options: { moduleResolver } },
      ],
    });
    return snapshot.operation.createdPrograms[0];
  }

  /** The text of a unit's `.d.ts`. */
  of(unit: Unit): string {
    if (DECLARATION_FILE.test(unit.path)) return unit.text;
    this.prepare([unit]);
    const program = (this.#program ??= this.#createProgram());
    const [declarations] = program.getDeclarationEmit([withForwardSlashes(unit.path)]).outputFiles.values();
    if (!declarations) throw new Error('TypeScript gave no declarations for it');
    return declarations.text;
  }

  close(): void {
    this.#api?.close();
  }
}

/** The compiler is another process, which is started only if `work` needs it, and ends with it. */
export function withDeclarations<T>(
  project: Project,
  outputs: Outputs,
  work: (compiler: TypeScriptDeclarations) => T,
): T {
  const compiler = new TypeScriptDeclarations(project, outputs);
  try {
    return work(compiler);
  } finally {
    compiler.close();
  }
}
