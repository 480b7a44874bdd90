// Which Flow a project is checked with.
import { join } from 'node:path';
import { ancestorsOf, nearestWith } from '../disk/paths';
import { readJsonIfPossible } from '../disk/read';

interface Manifest {
  version?: unknown;
  dependencies?: Record<string, unknown>;
  devDependencies?: Record<string, unknown>;
}

const manifestIn = (directory: string): Manifest => readJsonIfPossible(join(directory, 'package.json')) ?? {};

/** The lowest version that a range names. Every release of Flow starts with `0.`. */
function lowestOf(range: unknown): string | undefined {
  const [, minor, patch = '0'] = /(?<![<\d.]=?\s*)\b0\.(\d+)(?:\.(\d+))?/.exec(String(range)) ?? [];
  return minor === undefined ? undefined : `0.${minor}.${patch}`;
}

/**
 * The version for a folder, such as `0.250.1`: that of the installed `flow-bin`, else the lowest that `[version]`
 * allows, else the lowest that a package.json does. Flow refuses to run where `[version]` does not allow it.
 */
export function flowVersionOf(directory: string, stated?: string): string | undefined {
  const top = nearestWith('.git', directory);
  const ancestors = ancestorsOf(directory);
  const folders = top === undefined ? ancestors : ancestors.slice(0, ancestors.indexOf(top) + 1);
  const first = (versionIn: (folder: string) => unknown): string | undefined =>
    folders.map((folder) => lowestOf(versionIn(folder))).find(Boolean);

  const installed = first((folder) => manifestIn(join(folder, 'node_modules', 'flow-bin')).version);
  const isAllowed = (version: string): boolean =>
    stated === undefined || (require('semver') as typeof import('semver')).satisfies(version, stated);
  if (installed !== undefined && isAllowed(installed)) return installed;
  return (
    lowestOf(stated) ??
    first((folder) => {
      const { dependencies, devDependencies } = manifestIn(folder);
      return devDependencies?.['flow-bin'] ?? dependencies?.['flow-bin'];
    })
  );
}

/** 250 for `0.250.1`. */
export const minorOf = (version: string | undefined): number | undefined =>
  version === undefined ? undefined : Number(version.split('.')[1]);
