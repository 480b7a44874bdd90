// Finds the files that a run looks at. Whether one is Flow is known only once it is read.
import { statSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { Refusal } from '../core/errors';
import { PLATFORMS } from '../core/specifiers';
import { FileError } from '../disk/errors';
import { isJavaScriptPath, isTypeScriptPath } from '../disk/paths';
import { readIfPossible } from '../disk/read';
import { covers, LINK_REASON, type Target } from './targets';
import { Walker } from '../disk/walk';
import { brokenConfigsOf } from './broken-configs';
import { pragmaOf } from './dialect';
import type { FlowConfig } from './flowconfig';
import type { Project } from './project';

export interface Discovery {
  /** JavaScript files, by absolute path. */
  candidates: string[];
  /** Paths that deserve a word in the report though they are not read: the reason for a skip, or a failure. */
  setAside: Map<string, string | FileError>;
}

const isSourceName = (name: string): boolean => isJavaScriptPath(name) || isTypeScriptPath(name);

const PLATFORM_EXTENSION = new RegExp(`\\.(${PLATFORMS.join('|')})(\\.jsx?)$`);

/** Flow checks one platform at a time, so a React Native project ignores all `.android.js` files, which are its own. */
function isOtherPlatform({ ignores }: FlowConfig, path: string): boolean {
  const suffix = PLATFORM_EXTENSION.exec(path)?.[0];
  if (suffix === undefined) return false;
  return !ignores(path.replace(PLATFORM_EXTENSION, '$2')) && ignores(join(dirname(path), `any${suffix}`));
}

/** Library definitions are often ignored as modules, and Flow reads them all the same. */
export function isFlowIgnored(project: Project, path: string): boolean {
  const flowConfig = project.flowConfigOf(path);
  return flowConfig?.ignores(path) === true && !isOtherPlatform(flowConfig, path) && !project.isLibdef(path);
}

/** Throws a Refusal if the .flowconfig that governs a folder cannot be read. */
function requireFlowConfig(project: Project, directory: string): void {
  const problem = project.flowConfigOf(join(directory, '.flowconfig'))?.problem;
  if (problem !== undefined) throw new Refusal(problem);
}

/**
 * Every JavaScript and TypeScript file below a folder that git does not ignore.
 * Throws a Refusal if the project's own .flowconfig cannot be read.
 */
export function listSourceFiles(project: Project, directory: string): string[] {
  for (const root of project.options.roots) requireFlowConfig(project, root);
  return new Walker(project.listings).walk(directory, isSourceName).files;
}

/** Why Flow's configuration keeps a JavaScript file out of a run. */
function reasonInFlowConfig(project: Project, path: string): string | undefined {
  const flowConfig = project.flowConfigOf(path);
  if (flowConfig?.problem !== undefined) return `Its configuration cannot be read. ${flowConfig.problem}`;
  if (isFlowIgnored(project, path)) {
    return flowConfig?.ignoreRules.some(({ matches }) => matches(path))
      ? 'It matches [ignore] in .flowconfig'
      : 'It does not match [include] in .flowconfig';
  }
  return flowConfig?.isUntyped(path) && !project.options.all && !project.isLibdef(path)
    ? 'It matches [untyped] in .flowconfig (--all converts it)'
    : undefined;
}

const hasFlowPragma = (path: string): boolean => pragmaOf(readIfPossible(path)?.text ?? '') === 'flow';

/** Whether Flow reads a file whose extension says nothing of JavaScript, such as a `.vue` component. */
function isFlowByOtherName(project: Project, path: string): boolean {
  const extensions = project.flowConfigOf(path)?.extensions ?? [];
  if (!extensions.some((each) => each !== '.json' && path.endsWith(each))) return false;
  return !isFlowIgnored(project, path) && /(\/\/|\*)\s*@flow\b/.test(readIfPossible(path)?.text ?? '');
}

function leadsToSource(link: string): boolean {
  try {
    return isJavaScriptPath(link) || statSync(link).isDirectory();
  } catch {
    return false;
  }
}

export function discover(
  project: Project,
  targets: readonly Target[],
  isIgnored: (path: string) => boolean,
): Discovery {
  const walker = new Walker(project.listings);
  const candidates = new Set<string>();
  const setAside: Discovery['setAside'] = new Map();

  const reasonToSkip = (path: string): string | undefined => {
    if (!isJavaScriptPath(path))
      return isTypeScriptPath(path) ? 'It is already TypeScript' : 'It is not JavaScript';
    if (isIgnored(path)) return 'It matches --ignore';
    return walker.isGitIgnored(path) ? 'It matches .gitignore' : reasonInFlowConfig(project, path);
  };

  /** What Flow is told to leave out deserves a word only if it says that it is Flow. */
  const addFile = (path: string): void => {
    const reason = reasonInFlowConfig(project, path);
    if (reason === undefined) candidates.add(path);
    else if (hasFlowPragma(path) || project.flowConfigOf(path)?.problem) setAside.set(path, reason);
  };

  const addFolder = (target: Target & { kind: 'folder' }): void => {
    const { name, directory, matches } = target;
    const { files, links, repositories, unreadable } = walker.walk(directory, () => true);
    if (matches && ![...files.filter(isSourceName), ...links].some((path) => covers(target, path)))
      throw new Refusal(`${name}: no file matches.`);
    const isWanted = (path: string): boolean => (matches?.(path) ?? true) && !isIgnored(path);
    for (const path of files.filter((each) => !isTypeScriptPath(each) && isWanted(each))) {
      if (isJavaScriptPath(path)) addFile(path);
      else if (isFlowByOtherName(project, path))
        setAside.set(path, `Flow in a ${extname(path)} file is not converted: give the code a .js file`);
    }
    for (const path of repositories.filter(isWanted))
      setAside.set(path, 'It is a submodule or another git repository (name it to convert it)');
    for (const link of links) if (isWanted(link) && leadsToSource(link)) setAside.set(link, LINK_REASON);
    for (const [path, cause] of unreadable.filter(([each]) => isWanted(each))) {
      const hint = 'Make the folder readable, or leave it out with `--ignore`.';
      setAside.set(path, new FileError('read-failed', `Cannot read the folder: ${cause}`, hint));
    }
  };

  for (const target of targets) {
    requireFlowConfig(project, target.directory);
    if (target.kind === 'folder') {
      addFolder(target);
      continue;
    }
    const reason = target.kind === 'skipped' ? target.reason : reasonToSkip(target.path);
    if (reason === undefined) candidates.add(target.path);
    else setAside.set(target.path, reason);
  }
  for (const path of candidates) setAside.delete(path);
  for (const [path, reason] of brokenConfigsOf(project, [...candidates])) setAside.set(path, reason);
  return { candidates: [...candidates].sort(), setAside };
}
