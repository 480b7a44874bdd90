// Works out what `setup` changes. Nothing is written, and nothing of the project's is executed.
import { basename, dirname, join } from 'node:path';
import { Refusal } from '../core/errors';
import type { Finding } from '../core/findings';
import { displayPath, isWithin, nearestWith } from '../disk/paths';
import { Project } from '../project/project';
import { findRoot } from '../project/root';
import { addDependencies, removeDependencies } from './dependencies';
import { installLineOf, packageManagerOf, type PackageManager } from './package-manager';
import { isFlowLeft, scopeOf } from './scope';
import { Setup } from './setup';
import { Toolchain } from './toolchain';
import { TOOLS } from './tools';
import type { Overlay } from './tree';
import { tsconfigPathIn } from './tsconfig/existing';
import { Survey } from './tsconfig/survey';
import type { TypesLookup } from './types-lookup';
import { configureTypeScript, untypedPackagesOf } from './typescript';
import { installedAt } from './versions';

/** A file to create (no `before`), edit, or remove (no `after`). */
export interface PlannedChange {
  /** Absolute. */
  path: string;
  before?: string;
  after?: string;
  /** The tools for whose sake it changes. */
  tools: string[];
}

export interface SetupPlan {
  changes: PlannedChange[];
  findings: [path: string, Finding][];
  /** The packages added to a package.json or raised there, such as `typescript@~6.0.0`. */
  added: string[];
  removed: string[];
  /** The one command that brings node_modules up to date, if it is not. */
  installLine?: string;
  hasTypeScript?: boolean;
}

export interface Site {
  directory: string;
  cwd: string;
  /** The top of the project. */
  root: string;
  tsconfig: string;
  manager: PackageManager;
}

/** A folder within a project that has its tsconfig.json gets none of its own. */
export function siteOf(directory: string, cwd: string): Site {
  const root = findRoot(directory, cwd);
  const configured = nearestWith('tsconfig.json', directory);
  const home = configured !== undefined && isWithin(root, configured) ? configured : directory;
  const manager = packageManagerOf(directory, nearestWith('.git', root) ?? root);
  return { directory, cwd, root, tsconfig: tsconfigPathIn(home, root), manager };
}

function begin({ directory, tsconfig, root }: Site, overlay?: Overlay): [Toolchain, Setup] {
  const toolchain = new Toolchain(new Project({ roots: [root] }), overlay);
  return [toolchain, new Setup(toolchain.tree, scopeOf(toolchain, directory, tsconfig, root))];
}

function ask(toolchain: Toolchain, setup: Setup, question: 'configure' | 'useTsconfig' | 'retireFlow'): void {
  for (const pkg of setup.packages) {
    for (const tool of toolchain.toolsOf(pkg)) {
      setup.tool = tool.name;
      tool[question]?.(pkg, setup);
      setup.save();
    }
  }
}

/** Throws a Refusal: with a config unread, nothing can be promised of its tool. */
function requireParsed(setup: Setup, cwd: string): void {
  const isConfig = (path: string): boolean =>
    basename(path) === 'package.json'
      ? setup.packages.some(({ directory }) => directory === dirname(path))
      : TOOLS.some(({ configName, configure }) => configure && configName?.test(basename(path)));
  const { path = '', error } = setup.tree.configs.find((file) => file.error && isConfig(file.path)) ?? {};
  if (error)
    throw new Refusal(
      `${displayPath(path, cwd)}:${error.line}:${error.column} cannot be parsed: ${error.message}\nCorrect it and run the command again, or leave the tools alone with \`migrate --no-setup\`.`,
    );
}

function planOf(setup: Setup, { manager, cwd }: Site, removed: string[] = []): SetupPlan {
  requireParsed(setup, cwd);
  const changes = [...setup.changed].map(([path, tools]) => ({
    path,
    before: setup.tree.textOf(path),
    after: setup.textOf(path),
    tools: [...tools],
  }));
  const needs = setup.needs.filter(({ pkg }) => setup.changed.has(pkg.manifest.file.path));
  const added = [...new Set(needs.map(({ name, range }) => `${name}@${range}`))].sort();
  const isMissing = setup.packages.some((pkg) =>
    pkg.manifest
      .get('devDependencies')
      .entries.some(({ key }) => /typescript|^@types\//.test(key) && !installedAt(pkg.directory, key)),
  );
  const isAlone =
    removed.length === 0 &&
    needs.every(
      ({ pkg }) =>
        pkg.directory === manager.directory &&
        !pkg.manifest.get('workspaces').exists &&
        !pkg.tree.isFile(join(pkg.directory, 'pnpm-workspace.yaml')),
    );
  return {
    changes: changes
      .filter(({ before, after }) => before !== after)
      .sort((a, b) => (a.path < b.path ? -1 : 1)),
    findings: setup.findings,
    added,
    removed,
    hasTypeScript: setup.hasTypeScript,
    installLine:
      added.length + removed.length > 0 || isMissing
        ? installLineOf(manager, isAlone ? added : [])
        : undefined,
  };
}

/** The edits that make the tools take both languages. With `lookUp`, an install is to follow. Throws a Refusal. */
export async function planSetup(site: Site, lookUp?: TypesLookup): Promise<SetupPlan> {
  const [toolchain, setup] = begin(site);
  if (setup.packages.length === 0) return planOf(setup, site);
  ask(toolchain, setup, 'configure');
  requireParsed(setup, site.cwd);
  const isBlocked = setup.findings.some(([, { id }]) => id === 'upgrade-needed');
  const survey = new Survey(dirname(site.tsconfig));
  configureTypeScript(
    survey,
    setup,
    isBlocked ? undefined : await lookUp?.(untypedPackagesOf(toolchain, survey)),
  );
  ask(toolchain, setup, 'useTsconfig');
  addDependencies(setup);
  return planOf(setup, site);
}

/** For advice: the range of each package that `setup` would add, and the tools that are too old. */
export function requirementsOf(survey: Survey): { ranges: Map<string, string>; upgrades: Finding[] } {
  const [toolchain, setup] = begin(siteOf(survey.directory, survey.directory));
  ask(toolchain, setup, 'configure');
  configureTypeScript(survey, setup);
  return {
    ranges: new Map(setup.needs.map(({ name, range }) => [name, range])),
    upgrades: setup.findings.flatMap(([, finding]) => (finding.id === 'upgrade-needed' ? finding : [])),
  };
}

/** What follows a conversion: the edits that needed its files, and the end of Flow's tooling if no Flow is left. */
export function planFinish(site: Site, overlay?: Overlay): SetupPlan {
  const [toolchain, setup] = begin(site, overlay);
  ask(toolchain, setup, 'configure');
  // What the tools need or find was seen to before the conversion.
  setup.needs.length = setup.findings.length = 0;
  if (!setup.hasTypeScript || isFlowLeft(toolchain, site.root)) return planOf(setup, site);
  ask(toolchain, setup, 'retireFlow');
  addDependencies(setup);
  return planOf(setup, site, removeDependencies(setup));
}
