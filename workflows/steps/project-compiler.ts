// Which TypeScript a project has, found without running it.
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { ancestorsOf } from '../../disk/paths';
import { installedAt, Lockfiles, readJson, Version } from '../../toolchain/versions';

const NAME = 'typescript';

interface Manifest {
  version?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

function declaredVersion(directory: string): string | undefined {
  for (const each of ancestorsOf(directory)) {
    const { dependencies, devDependencies } = readJson<Manifest>(join(each, 'package.json')) ?? {};
    const range = devDependencies?.[NAME] ?? dependencies?.[NAME];
    if (range) return (new Lockfiles().versionOf(NAME, range, each) ?? Version.of(range))?.toString();
  }
  return undefined;
}

/** The installed one, else the lockfile's, else that of the range in package.json. */
export function compilerAt(directory: string): { version?: string; installedAt?: string } {
  const folder = installedAt(directory, NAME);
  const version = folder && readJson<Manifest>(join(folder, 'package.json'))?.version;
  return folder && version && Version.of(version)
    ? { version, installedAt: realpathSync(folder) }
    : { version: declaredVersion(directory) };
}
