// Tells the TypeScript that an earlier conversion made from that which was always there. Converted files carry no
// mark, so git is asked which of them took the place of a Flow file.
import { join } from 'node:path';
import { ConversionError } from '../core/errors';
import { parseSource } from '../core/source';
import { git, recordsOf, workTreeOf } from '../disk/git';
import { familyOf, isJavaScriptPath, stemOf } from '../disk/paths';
import { hasFlowSyntax, isSurelyPlain, pragmaOf } from './dialect';
import { DIVIDER, markerOf } from './marker';
import type { Project } from './project';

/** A migration takes months, and reading a long history to its start takes minutes. */
const MAX_COMMITS = 5000;
const RAW = ['--raw', '-z', '--no-renames', '--no-abbrev', '--diff-filter=AD'];

interface Replaced {
  /** The deleted JavaScript file. */
  path: string;
  blob: string;
}

/** From git's raw listing of one commit's changes, or of the work tree's, where new files are not listed. */
function replacedIn(
  listing: string,
  top: string,
  wanted: ReadonlySet<string>,
  isCommit: boolean,
): [string, Replaced][] {
  const records = recordsOf(listing.slice(listing.indexOf(':')));
  const changes = records.flatMap((header, index) => {
    const [, , blob = '', , status] = header.split(' ');
    return index % 2 === 0 ? { path: join(top, records[index + 1] ?? ''), blob, status } : [];
  });
  const added = new Set(changes.filter(({ status }) => status === 'A').map(({ path }) => path));
  return changes
    .filter(({ path, status }) => status === 'D' && isJavaScriptPath(path))
    .flatMap((deleted) => {
      const { typeScript, declarations } = familyOf(deleted.path);
      const successors = [...typeScript, declarations[1]].filter((path) => wanted.has(path));
      return successors
        .filter((path) => !isCommit || added.has(path))
        .map((path): [string, Replaced] => [path, deleted]);
    });
}

function replacementsIn(top: string, wanted: ReadonlySet<string>): [string, Replaced][] {
  const commits = git(top, ['log', `--max-count=${MAX_COMMITS}`, '--format=%x01', ...RAW]).split('\x01');
  return [
    ...replacedIn(git(top, ['diff', ...RAW, 'HEAD']), top, wanted, false),
    ...commits.flatMap((listing) => replacedIn(listing, top, wanted, true)),
  ];
}

function hasFlowSyntaxIn(text: string, path: string): boolean {
  try {
    return hasFlowSyntax(parseSource(text, path, { tolerant: true }));
  } catch (error) {
    if (error instanceof ConversionError) return false;
    throw error;
  }
}

function byHistory(project: Project, top: string, paths: readonly string[]): string[] {
  const wasFlow = ({ path, blob }: Replaced): boolean => {
    if (path.endsWith('.flow') || project.flowConfigOf(path)?.checksWithoutPragma(path)) return true;
    const text = git(top, ['cat-file', 'blob', blob]);
    return pragmaOf(text) === 'flow' || (!isSurelyPlain(text) && hasFlowSyntaxIn(text, path));
  };
  try {
    return replacementsIn(top, new Set(paths)).flatMap(([path, replaced]) => (wasFlow(replaced) ? path : []));
  } catch {
    // There is no commit yet, or no git.
    return [];
  }
}

/** Those of these TypeScript files that were Flow once, as far as that can be known. */
export function convertedEarlier(project: Project, directory: string, paths: readonly string[]): Set<string> {
  const hasOriginalFlow = (path: string): boolean => {
    const text = project.has(`${stemOf(path)}.js.flow`)
      ? project.sources.textOf(`${stemOf(path)}.js.flow`)
      : undefined;
    return text !== undefined && markerOf(text) !== undefined && !text.includes(DIVIDER);
  };
  const top = paths.length > 0 ? workTreeOf(directory) : undefined;
  return new Set([
    ...paths.filter(hasOriginalFlow),
    ...(top === undefined ? [] : byHistory(project, top, paths)),
  ]);
}
