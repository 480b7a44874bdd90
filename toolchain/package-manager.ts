// npm, Yarn or pnpm: whichever the project uses.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Obstacle } from '../core/errors';
import { ancestorsOf } from '../disk/paths';
import { readIfPossible } from '../disk/read';
import { lastLinesOf, runCommand } from './run';
import { lookUpTypes, type TypesLookup } from './types-lookup';
import { readJson } from './versions';

export type Client = 'npm' | 'yarn' | 'yarn-berry' | 'pnpm';

export interface PackageManager {
  client: Client;
  /** Where it is run: the folder of the lockfile. */
  directory: string;
}

const LOCKFILES = {
  'yarn.lock': 'yarn',
  'pnpm-lock.yaml': 'pnpm',
  'package-lock.json': 'npm',
  'npm-shrinkwrap.json': 'npm',
} as const;
const COMMANDS: Record<Client, { add: string; install: string; quietly: string; noScripts: string }> = {
  npm: {
    add: 'npm install --save-dev',
    install: 'npm install',
    quietly: '--no-audit --no-fund',
    noScripts: '--ignore-scripts',
  },
  yarn: {
    add: 'yarn add --dev',
    install: 'yarn install',
    quietly: '--non-interactive',
    noScripts: '--ignore-scripts',
  },
  'yarn-berry': {
    add: 'yarn add --dev',
    install: 'yarn install',
    quietly: '--no-immutable',
    noScripts: '--mode=skip-build',
  },
  pnpm: {
    add: 'pnpm add --save-dev',
    install: 'pnpm install',
    quietly: '--no-frozen-lockfile',
    noScripts: '--ignore-scripts',
  },
};

/** `top` is the outermost folder that may be the root of a workspace. */
export function packageManagerOf(directory: string, top: string): PackageManager {
  const folders = ancestorsOf(directory).filter(
    (each) => each.length >= top.length && existsSync(join(each, 'package.json')),
  );
  const lockedIn = (folder: string): Client | undefined =>
    Object.entries(LOCKFILES).find(([name]) => existsSync(join(folder, name)))?.[1];
  const folder = folders.find(lockedIn) ?? folders.at(-1) ?? directory;
  const [, named, major] =
    /^(npm|yarn|pnpm)@(\d+)/.exec(
      readJson<{ packageManager?: string }>(join(folder, 'package.json'))?.packageManager ?? '',
    ) ?? [];
  const client =
    (named as Client | undefined) ??
    lockedIn(folder) ??
    (existsSync(join(folder, 'pnpm-workspace.yaml')) ? 'pnpm' : 'npm');
  const isBerry =
    client === 'yarn' &&
    (Number(major) > 1 || readIfPossible(join(folder, 'yarn.lock'))?.text.includes('\n__metadata:') === true);
  return { client: isBerry ? 'yarn-berry' : client, directory: folder };
}

export const isInstalled = ({ directory }: PackageManager): boolean =>
  ['node_modules', '.pnp.cjs'].some((name) => existsSync(join(directory, name)));

/** The files that an install may write. */
export const filesOfInstall = ({ directory }: PackageManager): string[] =>
  ['package.json', ...Object.keys(LOCKFILES)].map((name) => join(directory, name));

/** What a person would type. `specs` are such as `typescript@~6.0.0`, and are all for the package in its folder. */
export function installLineOf({ client }: PackageManager, specs: readonly string[] = []): string {
  const { add, install } = COMMANDS[client];
  return specs.length > 0 ? [add, ...specs.map((spec) => `"${spec}"`)].join(' ') : install;
}

/**
 * Installs what the package.json files list. In a project that is installed already no script runs: the packages that
 * flowshift adds need none, and the project's own would build it while it is half migrated. Throws an Obstacle.
 */
export async function install(
  manager: PackageManager,
  signal?: AbortSignal,
  isFirst = !isInstalled(manager),
): Promise<void> {
  const { install: base, quietly, noScripts } = COMMANDS[manager.client];
  const command = [base, quietly, ...(isFirst ? [] : [noScripts])].join(' ');
  let outcome = await runCommand(command, manager.directory, signal);
  // Projects from before npm 7 often have peer dependencies that it would refuse.
  if (!outcome.isPassed && manager.client === 'npm' && outcome.output.includes('ERESOLVE'))
    outcome = await runCommand(`${command} --legacy-peer-deps`, manager.directory, signal);
  if (!outcome.isPassed)
    throw new Obstacle(
      `\`${command}\` failed in ${manager.directory}:\n${lastLinesOf(outcome.output)}\nRemove the cause, then run the same command again: it goes on from here.`,
    );
}

/** Makes `planSetup` look for the types of the project's packages. */
export const typesLookupOf =
  ({ directory }: PackageManager, signal?: AbortSignal): TypesLookup =>
  (packages) =>
    lookUpTypes(packages, directory, signal);
