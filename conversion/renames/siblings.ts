// Files that are found by each other's extension, such as `a.ios.js` and `a.js`, are renamed together and alike, or not at all.
import { basename, dirname, extname } from 'node:path';
import { isDeclarationPath, withExtension } from '../../core/extension';
import type { Finding } from '../../core/findings';
import { displayPath, isTypeScriptPath } from '../../disk/paths';
import { countLines } from '../../disk/read';
import type { Project } from '../../project/project';
import { Toolchain } from '../../toolchain/toolchain';
import { Converter, type Attempt, type ConverterOptions } from '../converter';
import { failureOf } from '../failure';
import { isConverted, isRenamed } from '../plan';
import { leftAlone } from './staying';

export interface Siblings {
  attempts: Attempt[];
  groups: string[][];
  /** The files that are converted only for a sibling's sake, and which a second run would not find by themselves. */
  followers: Set<string>;
}

const isMock = (path: string): boolean => basename(dirname(path)) === '__mocks__';
const isMoving = (attempt: Attempt | undefined): boolean =>
  attempt !== undefined && isConverted(attempt) && isRenamed(attempt) && !isDeclarationPath(attempt.output);

const sharesWith = (path: string, other: string, why: string): string =>
  `It must have the extension of ${displayPath(other, dirname(path))}, ${why}`;

function followed(path: string, leader: string): Finding {
  return {
    id: 'renamed-with-sibling',
    severity: 'info',
    line: 1,
    column: 1,
    message: `${sharesWith(path, leader, 'so it is converted too')}.`,
    hint: 'With another extension, a different file would be loaded in its place.',
  };
}

function groupOf(project: Project, path: string): string[] {
  const group = new Set([path]);
  for (const member of group)
    for (const sibling of Toolchain.of(project).siblingsOf(member)) group.add(sibling);
  return [...group].filter((member) => project.sources.dialectOf(member) !== 'generated').sort();
}

/** Also for a file without a pragma. */
async function convertAnyway(project: Project, path: string, options: ConverterOptions): Promise<Attempt> {
  const converter = new Converter(project, options);
  if (project.dialectOf(path) === 'flow') return converter.attempt(path);
  try {
    const file = project.sources.read(path);
    const { extension, ...conversion } = converter.convert(path);
    const output = extension ? withExtension(path, extension) : path;
    return { path, lines: countLines(file.text), status: 'converted', file, output, ...conversion };
  } catch (error) {
    return { path, ...failureOf(error) };
  }
}

function holdBack(
  byPath: Map<string, Attempt>,
  group: readonly string[],
  obstacle: string,
  why: string,
): void {
  for (const attempt of group.flatMap((path) => byPath.get(path) ?? []).filter(isMoving))
    byPath.set(attempt.path, leftAlone(attempt, sharesWith(attempt.path, obstacle, why)));
}

/** `isExcluded` picks the files that the user wants left out. */
export async function shareExtensions(
  project: Project,
  attempts: readonly Attempt[],
  options: ConverterOptions,
  isExcluded: (path: string) => boolean,
): Promise<Siblings> {
  const byPath = new Map(attempts.map((attempt) => [attempt.path, attempt]));
  const [groups, followers, seen] = [[] as string[][], new Set<string>(), new Set<string>()];
  const mustStay = (path: string): boolean =>
    isExcluded(path) ||
    Toolchain.of(project).keeps(path) !== undefined ||
    (project.dialectOf(path) === 'noflow' && !isMock(path));

  const align = async (group: string[], leader: string): Promise<void> => {
    const sources = group.filter((path) => !isTypeScriptPath(path));
    const idle = sources.filter((path) => !isMoving(byPath.get(path)));
    // A mock follows its module, and never the other way.
    const obstacle = idle.find((path) => mustStay(path) || (isMock(leader) && !isMock(path)));
    if (obstacle) return holdBack(byPath, group, obstacle, 'which is not converted');
    const made = new Map<string, Attempt>();
    for (const path of sources) {
      const known = byPath.get(path);
      made.set(
        path,
        known && known.status !== 'skipped' ? known : await convertAnyway(project, path, options),
      );
    }
    const outputs = [...made.values()].flatMap((attempt) => (isConverted(attempt) ? attempt.output : []));
    const alwaysTsx = [...group, ...outputs].some((path) => extname(path) === '.tsx');
    const settled = alwaysTsx ? group.find((path) => extname(path) === '.ts') : undefined;
    if (settled) return holdBack(byPath, group, settled, 'so rename that to .tsx first');
    for (const [path, first] of made) {
      const isRedone = alwaysTsx && isConverted(first) && extname(first.output) === '.ts';
      const settings = { ...options.settings, alwaysTsx };
      const attempt = isRedone ? await convertAnyway(project, path, { ...options, settings }) : first;
      const isFollower = idle.includes(path) && isConverted(attempt);
      if (isFollower) followers.add(path);
      byPath.set(
        path,
        isFollower ? { ...attempt, findings: [followed(path, leader), ...attempt.findings] } : attempt,
      );
    }
    groups.push(sources);
  };

  for (const { path } of attempts.filter(isMoving)) {
    if (seen.has(path) || Toolchain.of(project).siblingsOf(path).length === 0) continue;
    const group = groupOf(project, path);
    group.forEach((member) => seen.add(member));
    await align(group, group.find((member) => !isMock(member) && isMoving(byPath.get(member))) ?? path);
  }
  return { attempts: [...byPath.values()], groups, followers };
}

/** Leaves alone the groups of which a file has failed. */
export function holdBackBroken(attempts: readonly Attempt[], groups: readonly string[][]): Attempt[] {
  const byPath = new Map(attempts.map((attempt) => [attempt.path, attempt]));
  for (const group of groups) {
    const broken = group.find((path) => !isMoving(byPath.get(path)));
    if (broken) holdBack(byPath, group, broken, 'which cannot be converted');
  }
  return [...byPath.values()];
}
