// Finds the files that a run looks at. Whether one is Flow is known only once it is read.
import { statSync } from 'node:fs';
import { Refusal } from '../core/errors';
import { FileError } from '../disk/errors';
import { isJavaScriptPath, isTypeScriptPath } from '../disk/paths';
import { covers, LINK_REASON, type Target } from './targets';
import { Walker } from '../disk/walk';
import type { Project } from './project';

export interface Discovery {
  /** JavaScript files, by absolute path. */
  candidates: string[];
  /** Paths that deserve a word in the report though they are not read: the reason for a skip, or a failure. */
  setAside: Map<string, string | FileError>;
}

const isSourceName = (name: string): boolean => isJavaScriptPath(name) || isTypeScriptPath(name);

/** Library definitions are often ignored as modules, and Flow reads them all the same. */
export function isFlowIgnored(project: Project, path: string): boolean {
  return project.flowConfigOf(path)?.ignores(path) === true && !project.isLibdef(path);
}

/** Every JavaScript and TypeScript file below a folder that .gitignore lets through. */
export function listSourceFiles(project: Project, directory: string): string[] {
  return new Walker(project.listings).walk(directory, isSourceName).files;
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
    if (walker.isGitIgnored(path)) return 'It matches .gitignore';
    return isFlowIgnored(project, path) ? 'It matches [ignore] in .flowconfig' : undefined;
  };

  const addFolder = (target: Target & { kind: 'folder' }): void => {
    const { name, directory, matches } = target;
    const { files, links, unreadable } = walker.walk(directory, isSourceName);
    if (matches && ![...files, ...links].some((path) => covers(target, path)))
      throw new Refusal(`${name}: no file matches.`);
    const isWanted = (path: string): boolean => (matches?.(path) ?? true) && !isIgnored(path);
    for (const path of files) {
      if (isJavaScriptPath(path) && isWanted(path) && !isFlowIgnored(project, path)) candidates.add(path);
    }
    for (const link of links) if (isWanted(link) && leadsToSource(link)) setAside.set(link, LINK_REASON);
    for (const [path, cause] of unreadable.filter(([each]) => isWanted(each))) {
      const hint = 'Make the folder readable, or leave it out with `--ignore`.';
      setAside.set(path, new FileError('read-failed', `Cannot read the folder: ${cause}`, hint));
    }
  };

  for (const target of targets) {
    if (target.kind === 'folder') {
      addFolder(target);
      continue;
    }
    const reason = target.kind === 'skipped' ? target.reason : reasonToSkip(target.path);
    if (reason === undefined) candidates.add(target.path);
    else setAside.set(target.path, reason);
  }
  for (const path of candidates) setAside.delete(path);
  return { candidates: [...candidates].sort(), setAside };
}
