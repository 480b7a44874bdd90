// What a new tsconfig must leave to those below it, whose options their files were written for.
import { dirname } from 'node:path';
import { ancestorsOf, isWithin } from '../../disk/paths';
import type { Survey } from './survey';

/** The tsconfig, in a folder below the survey's, that takes in a file. */
export function otherProgramOf(
  { directory, project: { tsconfigs } }: Survey,
  path: string,
): string | undefined {
  const top = ancestorsOf(dirname(path)).findLast((each) => each !== directory && isWithin(directory, each));
  return top === undefined ? undefined : tsconfigs.ownerOf(path, top);
}

/**
 * The folders that have a tsconfig.json of their own. Where that leaves out some Flow, which no program would check,
 * only the parts that it takes in.
 */
export function otherProgramsIn(survey: Survey): string[] {
  const { directory, project, files } = survey;
  const foldersOf = (path: string): string[] =>
    ancestorsOf(dirname(path)).filter((each) => each !== directory && isWithin(directory, each));
  const isConfigured = (folder: string): boolean => project.tsconfigs.in(folder) !== undefined;
  const below = files.filter((path) => foldersOf(path).some(isConfigured) && project.isTyped(path));
  const taken = new Set(below.filter((path) => otherProgramOf(survey, path) !== undefined));
  const needed = new Set(
    below.filter((path) => !taken.has(path) && project.dialectOf(path) === 'flow').flatMap(foldersOf),
  );
  const places = below.flatMap((path) => {
    const folders = foldersOf(path);
    const own = folders.slice(0, folders.findLastIndex(isConfigured) + 1);
    const isExisting = project.dialectOf(path) === 'typescript';
    return own.findLast((each) => !needed.has(each)) ?? (taken.has(path) && isExisting ? path : []);
  });
  return [...new Set(places)];
}
