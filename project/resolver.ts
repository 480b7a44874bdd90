// Finds the file that a specifier names, among the project's own modules.
// It reads through the project's listings and manifests, as no resolver library can: those take only UTF-8 from the disk.
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { mappedNames, type FlowConfig } from './flowconfig';
import { ancestorsOf, isInNodeModules, isJavaScriptPath, isTypeScriptPath, stemOf } from '../disk/paths';
import type { Configuration } from './settings';
import { entryTargets, exportedTargets, importedTargets, sourceCandidates } from './workspaces/entries';
import type { Layout } from './workspaces/layout';

export interface Resolution {
  path: string;
  /**
   * `path`: the specifier spells the file's name, or its folder's. `manifest`: a package.json leads to the file.
   * `build`: the specifier leads to build output, and the file is the source of that.
   */
  via: 'path' | 'manifest' | 'build';
}

const PLAIN = ['.js', '.jsx', '.ts', '.tsx', '.js.flow', '.d.ts'];
const ESM = ['.mjs', '.mts', '.mjs.flow', '.d.mts'];
const COMMONJS = ['.cjs', '.cts', '.cjs.flow', '.d.cts'];
const UNUSUAL = ['.es6', '.es7', '.es', '.jsm'];
const PLATFORMS = ['', '.native', '.ios', '.android', '.web'];

const RENAMED_FORMS: Record<string, string[]> = {
  '.js': PLAIN,
  '.jsx': ['.jsx', '.tsx', '.ts'],
  '.mjs': ESM,
  '.cjs': COMMONJS,
  ...Object.fromEntries(UNUSUAL.map((extension) => [extension, [extension, '.ts', '.tsx']])),
  // What names a file is edited before the file is renamed, and a run can be cut short in between.
  '.ts': ['.ts', '.js', '.jsx'],
  '.tsx': ['.tsx', '.js', '.jsx'],
};
const PACKAGE_AND_SUBPATH = /^((?:@[^/]+\/)?[^/]+)\/?(.*)$/;

/** Every form of one name comes before the next name, so a rename cannot change which module is found. */
function extensionsOf(flowConfig: FlowConfig | undefined): string[] {
  const configured = (flowConfig?.options.get('module.file_ext') ?? []).flatMap(
    (extension) => /^(.*)\.jsx?$/.exec(extension)?.[1] ?? [],
  );
  const platforms = [...new Set([...configured, ...PLATFORMS])];
  const unusual = UNUSUAL.filter((extension) => flowConfig?.extensions.includes(extension));
  return platforms.flatMap((platform) =>
    platform === ''
      ? [...PLAIN, ...unusual, ...ESM, ...COMMONJS]
      : PLAIN.map((extension) => platform + extension),
  );
}

/** The folders, other than node_modules, in which Flow looks for a bare name. */
export function moduleDirectoriesOf(flowConfig: FlowConfig | undefined): string[] {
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
    ...[...flowConfig.declarationDirectories, ...named, ...fromRoot].map((name) =>
      resolve(flowConfig.root, name.replace('<PROJECT_ROOT>', '.')),
    ),
  ];
}

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

function firstOf<T, Found>(items: readonly T[], find: (item: T) => Found | undefined): Found | undefined {
  for (const item of items) {
    const found = find(item);
    if (found !== undefined) return found;
  }
  return undefined;
}

export class Resolver {
  readonly #extensions: string[];
  readonly #moduleDirectories: string[];
  readonly #tsconfigPaths?: ((specifier: string) => string[]) | null;

  constructor(
    private readonly configuration: Pick<Configuration, 'flowConfig' | 'tsconfig'>,
    private readonly layout: Layout,
  ) {
    const { flowConfig, tsconfig } = configuration;
    this.#extensions = extensionsOf(flowConfig);
    this.#moduleDirectories = moduleDirectoriesOf(flowConfig);
    try {
      this.#tsconfigPaths =
        tsconfig && (require('get-tsconfig') as typeof import('get-tsconfig')).createPathsMatcher(tsconfig);
    } catch {
      // Malformed `paths` are for the compiler to report.
    }
  }

  #file(path: string): string | undefined {
    const [, stem = path, extension = ''] = /^(.*)(\.\w+)$/.exec(path) ?? [];
    const named = RENAMED_FORMS[extension]?.map((each) => stem + each) ?? [path];
    return (
      firstOf(named, (each) => this.layout.fileAt(each)) ??
      firstOf(this.#extensions, (each) => this.layout.fileAt(path + each))
    );
  }

  #fileOrIndex(path: string): string | undefined {
    return this.#file(path) ?? this.#file(join(path, 'index'));
  }

  /** A path in a package, or its source if it is build output, which need not have been built. */
  #inPackage(directory: string, path: string, via: Resolution['via']): Resolution | undefined {
    const found = this.#fileOrIndex(path);
    if (found !== undefined && !this.layout.isBuildOutput(directory, found)) return { path: found, via };
    const source = firstOf(sourceCandidates(directory, path), (each) => this.#fileOrIndex(each));
    if (source !== undefined) return { path: source, via: 'build' };
    return found === undefined || this.layout.isIgnored(found) ? undefined : { path: found, via };
  }

  #firstTarget(directory: string, targets: readonly string[]): Resolution | undefined {
    const found = targets.flatMap(
      (each) => this.#inPackage(directory, join(directory, each), 'manifest') ?? [],
    );
    // `source` leads the checkers to the file, but the program still loads what is built from it.
    const isBuilt = found.some(({ path, via }) => via === 'build' && path === found[0]?.path);
    return found[0] && isBuilt ? { ...found[0], via: 'build' } : found[0];
  }

  #folder(directory: string): Resolution | undefined {
    const targets = entryTargets(this.layout.manifests.of(directory) ?? {});
    const entry = this.#firstTarget(directory, targets);
    if (entry) return entry;
    const index = this.#file(join(directory, 'index'));
    if (index !== undefined && !this.layout.isIgnored(index)) return { path: index, via: 'path' };
    if (targets.length > 0) return this.#bundled(directory, '');
    return index === undefined ? undefined : { path: index, via: 'path' };
  }

  /** A bundle's name need not be that of its entry. */
  #bundled(directory: string, subpath: string): Resolution | undefined {
    const names = subpath === '' ? ['index', basename(directory), 'main'] : [stemOf(subpath)];
    const path = firstOf(names, (name) => this.#fileOrIndex(join(directory, 'src', name)));
    return path === undefined ? undefined : { path, via: 'build' };
  }

  #path(path: string, isFolder = false): Resolution | undefined {
    const file = isFolder ? undefined : this.#file(path);
    return file === undefined ? this.#folder(path) : { path: file, via: 'path' };
  }

  #package(directory: string, subpath: string): Resolution | undefined {
    const targets = exportedTargets(this.layout.manifests.of(directory) ?? {}, subpath);
    if (targets.length > 0) return this.#firstTarget(directory, targets) ?? this.#bundled(directory, subpath);
    // Older resolvers take any path, whatever `exports` says.
    const path = join(directory, subpath);
    if (subpath === '' || this.layout.manifests.of(path)) return this.#folder(path);
    return this.#inPackage(directory, path, 'path');
  }

  #request(request: string, directory: string): Resolution | undefined {
    if (isRelative(request) || isAbsolute(request))
      return this.#path(resolve(directory, request), /(^|\/)\.{0,2}$/.test(request));
    if (request.startsWith('#')) {
      const home = this.layout.packageAround(directory) ?? directory;
      const targets = importedTargets(this.layout.manifests.of(home) ?? {}, request);
      return this.#firstTarget(home, targets.filter(isRelative));
    }
    const folders = this.#moduleDirectories.flatMap((name) =>
      isAbsolute(name)
        ? name
        : ancestorsOf(directory)
            .map((each) => join(each, name))
            .filter((each) => this.layout.listings.of(dirname(each)).has(name)),
    );
    const found = firstOf(folders, (folder) => this.#path(join(folder, request)));
    if (found) return found;
    const [, name = '', subpath = ''] = PACKAGE_AND_SUBPATH.exec(request) ?? [];
    const home = this.layout.ownPackage(name, directory);
    return home === undefined ? undefined : this.#package(home, subpath);
  }

  isInPaths(specifier: string): boolean {
    return firstOf(this.#tsconfigPaths?.(specifier) ?? [], (path) => this.#path(path)) !== undefined;
  }

  /** One of the module's files: which of them to read is the caller's choice. */
  resolve(specifier: string, directory: string): Resolution | undefined {
    const { flowConfig } = this.configuration;
    const requests = [
      ...(flowConfig ? mappedNames(flowConfig, specifier) : []),
      specifier,
      ...(this.#tsconfigPaths?.(specifier) ?? []),
    ];
    const found = firstOf(requests, (request) => this.#request(request.replace(/\?.*$/, ''), directory));
    if (!found || isInNodeModules(found.path)) return undefined;
    return isJavaScriptPath(found.path) || isTypeScriptPath(found.path) ? found : undefined;
  }
}
