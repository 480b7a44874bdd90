// Finds the file that a specifier names, among the project's own modules.
import { isAbsolute, resolve } from 'node:path';
import type { ResolverFactory } from 'unrs-resolver';
import { mappedNames, type FlowConfig } from './flowconfig';
import { isInNodeModules, isJavaScriptPath, isTypeScriptPath } from '../disk/paths';
import type { Configuration } from './settings';

const PLAIN = ['.js', '.jsx', '.ts', '.tsx', '.js.flow', '.d.ts'];
const ESM = ['.mjs', '.mts', '.mjs.flow', '.d.mts'];
const COMMONJS = ['.cjs', '.cts', '.cjs.flow', '.d.cts'];
const PLATFORMS = ['', '.native', '.ios', '.android', '.web'];

/** Every form of one name comes before the next name, so a rename cannot change which module is found. */
function extensionsOf(flowConfig: FlowConfig | undefined): string[] {
  const configured = (flowConfig?.options.get('module.file_ext') ?? []).flatMap(
    (extension) => /^(.*)\.jsx?$/.exec(extension)?.[1] ?? [],
  );
  const platforms = [...new Set([...configured, ...PLATFORMS])];
  return platforms.flatMap((platform) =>
    platform === '' ? [...PLAIN, ...ESM, ...COMMONJS] : PLAIN.map((extension) => platform + extension),
  );
}

/** The folders, other than node_modules, in which Flow looks for a bare name. */
function moduleDirectoriesOf(flowConfig: FlowConfig | undefined): string[] {
  if (!flowConfig) return [];
  const option = (name: string): readonly string[] =>
    flowConfig.options.get(`module.system.node.${name}`) ?? [];
  const rootRelative = option('root_relative_dirname');
  const fromRoot =
    option('allow_root_relative').includes('true') && rootRelative.length === 0 ? ['.'] : rootRelative;
  const named = option('resolve_dirname').filter((name) => !isInNodeModules(name));
  const isPlainName = (name: string): boolean => /^[^./<][^/]*$/.test(name);
  return [
    ...named.filter(isPlainName),
    ...[...named, ...fromRoot].map((name) => resolve(flowConfig.root, name.replace('<PROJECT_ROOT>', '.'))),
  ];
}

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

export class Resolver {
  readonly #moduleDirectories: string[];
  readonly #tsconfigPaths?: ((specifier: string) => string[]) | null;
  #library?: ResolverFactory;

  constructor(private readonly configuration: Pick<Configuration, 'flowConfig' | 'tsconfig'>) {
    const { flowConfig, tsconfig } = configuration;
    this.#moduleDirectories = moduleDirectoriesOf(flowConfig);
    try {
      this.#tsconfigPaths =
        tsconfig && (require('get-tsconfig') as typeof import('get-tsconfig')).createPathsMatcher(tsconfig);
    } catch {
      // Malformed `paths` are for the compiler to report.
    }
  }

  #create(): ResolverFactory {
    const { ResolverFactory } = require('unrs-resolver') as typeof import('unrs-resolver');
    return new ResolverFactory({
      extensions: extensionsOf(this.configuration.flowConfig),
      extensionAlias: { '.js': PLAIN, '.jsx': ['.jsx', '.tsx', '.ts'], '.mjs': ESM, '.cjs': COMMONJS },
      modules: this.#moduleDirectories,
      conditionNames: ['import', 'require', 'default'],
      nodePath: false,
    });
  }

  /** One of the module's files: which of them to read is the caller's choice. */
  resolve(specifier: string, directory: string): string | undefined {
    const { flowConfig } = this.configuration;
    const requests = [
      ...(flowConfig ? mappedNames(flowConfig, specifier) : []),
      specifier,
      ...(this.#tsconfigPaths?.(specifier) ?? []),
    ];
    for (const request of requests) {
      const isPackage = !isRelative(request) && !isAbsolute(request) && !request.startsWith('#');
      if (isPackage && this.#moduleDirectories.length === 0) continue;
      const { path } = (this.#library ??= this.#create()).sync(directory, request);
      if (path === undefined) continue;
      return !isInNodeModules(path) && (isJavaScriptPath(path) || isTypeScriptPath(path)) ? path : undefined;
    }
    return undefined;
  }
}
