// A tsconfig.json that was there before, and does not take in all of the Flow.
import { dirname, join } from 'node:path';
import {
  ancestorsOf,
  displayPath,
  isJavaScriptPath,
  isTypeScriptPath,
  isWithin,
  stemOf,
} from '../../disk/paths';
import { listSourceFiles } from '../../project/discover';
import { Project } from '../../project/project';
import { SECOND_TSCONFIG, Tsconfigs } from '../../project/tsconfigs';
import { Value } from '../config/value';
import { isOwnFlow } from '../scope';
import type { Setup } from '../setup';
import { Toolchain } from '../toolchain';
import type { Survey } from './survey';

/** One that takes in none of the Flow was written for other files, as were its options. */
function servesAnotherPurpose(tsconfig: string, root: string): boolean {
  const project = new Project({ roots: [root] });
  const { tsconfigs } = project;
  const toolchain = new Toolchain(project);
  const isSource = (path: string): boolean =>
    !path.endsWith('.flow') && !project.isLibdef(path) && isOwnFlow(toolchain, path);
  const files = listSourceFiles(project, dirname(tsconfig)).filter(isJavaScriptPath);
  return (
    !files.some((path) => tsconfigs.programOf(tsconfig, path) !== undefined && isSource(path)) &&
    files.some((path) => tsconfigs.ownerOf(path, root) === undefined && isSource(path))
  );
}

/** The tsconfig for the converted files of a folder, which need not exist yet. */
export function tsconfigPathIn(directory: string, root: string): string {
  const { tsconfigs } = new Project({ roots: [root] });
  const [first = join(directory, 'tsconfig.json'), second] = tsconfigs.allIn(directory);
  if (second !== undefined || tsconfigs.in(directory) === undefined) return second ?? first;
  return servesAnotherPurpose(first, root) ? join(directory, SECOND_TSCONFIG) : first;
}

/** For a second tsconfig: the TypeScript that the first takes in, by the largest folders that hold nothing else. */
export function placesOfFirstTsconfig({ directory, project, files }: Survey): string[] {
  const first = project.tsconfigs.in(directory);
  if (first === undefined) return [];
  const typed = files.filter((path) => project.isTyped(path));
  const taken = typed.filter((path) => isTypeScriptPath(path) && project.tsconfigs.programOf(first, path));
  return largestPlacesOf(
    taken,
    typed.filter((path) => !taken.includes(path)),
    directory,
  );
}

/** For each file, the outermost folder below `top` that holds none of `others`, or else the file itself. */
function largestPlacesOf(paths: readonly string[], others: readonly string[], top: string): string[] {
  const mixed = new Set(others.flatMap((path) => ancestorsOf(dirname(path))));
  const isFree = (folder: string): boolean => folder !== top && isWithin(top, folder) && !mixed.has(folder);
  return [...new Set(paths.map((path) => ancestorsOf(dirname(path)).findLast(isFree) ?? path))];
}

/**
 * Adds the rest of the Flow to `include`, but no TypeScript that the tsconfig left out.
 * In one that emits, more files would change what is built.
 */
export function widenInclude({ directory, project, files }: Survey, setup: Setup): void {
  const { tsconfigs, listings } = project;
  const { compilerOptions = {}, include = [], exclude } = tsconfigs.read(setup.tsconfig).config;
  const list = Value.of(setup.tree.config(setup.tsconfig)).get('include');
  if (!compilerOptions.noEmit || compilerOptions.composite || compilerOptions.rootDir || !list.isList) return;
  const isLeftOut = (path: string): boolean => tsconfigs.ownerOf(path, directory) === undefined;
  const widest = JSON.stringify({ include: [...include, '**/*'], exclude });
  const unlessExcluded = new Tsconfigs(listings, new Map([[setup.tsconfig, widest]]));
  const missing = setup
    .sourcesIn({ directory })
    .filter(
      (path) => isJavaScriptPath(path) && isLeftOut(path) && unlessExcluded.includes(setup.tsconfig, path),
    );
  const foreign = files.filter((path) => isTypeScriptPath(path) && !tsconfigs.includes(setup.tsconfig, path));
  for (const place of largestPlacesOf(missing, foreign, directory)) {
    const stem = displayPath(missing.includes(place) ? stemOf(place) : join(place, '**/*'), directory);
    for (const glob of [`${stem}.ts`, `${stem}.tsx`]) if (!list.texts.includes(glob)) list.add(glob);
  }
}
