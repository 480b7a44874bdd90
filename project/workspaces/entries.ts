// Where a package's manifest leads, and which source file a path of its build output is made from.
import { join } from 'node:path';
import { displayPath, stemOf } from '../../disk/paths';
import type { Manifest } from './manifests';

/** Sources first, since they are what is wanted; `types` last, since it names what a build generates. */
const CONDITIONS = [
  ['source'],
  ['import', 'node'],
  ['require', 'node'],
  ['browser', 'react-native'],
  ['types'],
];
const ENTRY_FIELDS = ['source', 'main', 'module', 'react-native', 'browser', 'types', 'typings'];
const SOURCE_FOLDERS = ['src', 'source'];
const OUTPUT_FOLDER = /^(lib|dist|build|out|output|es|esm|cjs|umd)([-_.]\w+)?$/;
const FORMAT_SUFFIX = /(\.(cjs|esm?|umd|module|min|browser|node|development|production))+$/;

const maps = (): typeof import('resolve-pkg-maps') =>
  require('resolve-pkg-maps') as typeof import('resolve-pkg-maps');

function underEachCondition(targetsUnder: (conditions: string[]) => string[]): string[] {
  return CONDITIONS.flatMap((conditions) => {
    try {
      return targetsUnder(conditions);
    } catch {
      // The library throws where a map does not have the path.
      return [];
    }
  });
}

/** What `exports` gives for a path within the package, such as `feature`, or for the package itself. */
export function exportedTargets({ exports }: Manifest, subpath: string): string[] {
  return exports ? underEachCondition((each) => maps().resolveExports(exports, subpath, each)) : [];
}

/** What `imports` gives for a specifier that starts with `#`. */
export function importedTargets({ imports }: Manifest, specifier: string): string[] {
  return imports ? underEachCondition((each) => maps().resolveImports(imports, specifier, each)) : [];
}

/** The files that the fields other than `exports` name as the package's entry. */
export function entryTargets(manifest: Manifest): string[] {
  return ENTRY_FIELDS.map((field) => manifest[field]).filter(
    (value): value is string => typeof value === 'string' && value !== '',
  );
}

export function isInOutputFolder(directory: string, path: string): boolean {
  const [first = '', ...rest] = displayPath(path, directory).split('/');
  return OUTPUT_FOLDER.test(first) && (rest.length > 0 || stemOf(first) === first);
}

/** Without extensions, the likeliest first: `lib/cjs/a.js` gives `src/lib/cjs/a`, `src/cjs/a` and `src/a`. */
export function sourceCandidates(directory: string, output: string): string[] {
  const stem = stemOf(displayPath(output, directory));
  return [...new Set([stem, stem.replace(FORMAT_SUFFIX, '')])].flatMap((each) => {
    const parts = each.split('/');
    const isOutputFolder = (part: string, index: number): boolean =>
      OUTPUT_FOLDER.test(part) || (index < Math.min(2, parts.length - 1) && (index === 0 || isFlavour(part)));
    const kept = parts.findIndex((part, index) => !isOutputFolder(part, index));
    const tails = Array.from({ length: (kept < 0 ? parts.length : kept) + 1 }, (_, at) => parts.slice(at));
    return tails.flatMap((tail) => SOURCE_FOLDERS.map((folder) => join(directory, folder, ...tail)));
  });
}

const isFlavour = (folder: string): boolean =>
  /^(commonjs|module|types|typescript|node|browser|src)$/.test(folder);
