// The data that the page's script lists and filters.
import type { Position } from '../../core/errors';
import type { FileResult } from '../../core/outcome';
import { causeOfFinding, type CauseGroup } from '../causes';
import { findingsOf, type Run } from '../run';
import { printable } from '../wording';
import { Excerpts, type Excerpt, type ShownLines } from './excerpts';

/** The page tells failures from the findings of files that converted. From the most to the least serious. */
export const LEVELS = ['failed', 'untranslatable', 'approximate', 'info'] as const;
export type Level = (typeof LEVELS)[number];

interface PageFile {
  path: string;
  output: string;
  before?: ShownLines;
  after?: ShownLines;
}

export interface PageFinding extends Partial<Excerpt> {
  id: string;
  level: Level;
  line: number;
  column: number;
  /** An index into `files`. */
  file: number;
  /** An index into `texts`, like `hint`: most findings repeat the words of another. */
  message: number;
  hint: number;
  /** The rank of its cause, from 0. */
  cause?: number;
}

export interface PageData {
  texts: string[];
  files: PageFile[];
  findings: PageFinding[];
}

function excerptsOf({ before, after }: FileResult): Excerpts | undefined {
  return before === undefined ? undefined : new Excerpts(before, after);
}

/** Such a finding is placed at the start, where an excerpt would show only the opening comment. */
function isOnWholeFile({ before = '' }: FileResult, { line, column }: Position): boolean {
  return line === 1 && column === 1 && /^(\/[/*](?!:)|#!)/.test(before);
}

export function pageDataOf(run: Run, causes: readonly CauseGroup[] = []): PageData {
  const ranks = new Map<string | undefined, number>(causes.map(({ key }, rank) => [key, rank]));
  const indexOfText = new Map<string, number>();
  const intern = (text: string): number => {
    const index = indexOfText.get(text) ?? indexOfText.size;
    indexOfText.set(text, index);
    return index;
  };
  const files: PageFile[] = [];
  const findings: PageFinding[] = [];
  for (const file of run.files.filter((each) => findingsOf(each).length > 0)) {
    const excerpts = excerptsOf(file);
    for (const finding of findingsOf(file)) {
      const { id, severity, line, column, message, hint } = finding;
      findings.push({
        id,
        level: file.status === 'failed' ? 'failed' : severity,
        line,
        column,
        file: files.length,
        message: intern(message),
        hint: intern(hint),
        cause: ranks.get(causeOfFinding(finding, file)?.key),
        ...(isOnWholeFile(file, { line, column }) ? {} : excerpts?.at(line)),
      });
    }
    files.push({
      path: printable(file.path),
      output: printable(file.output ?? file.path),
      ...excerpts?.shown,
    });
  }
  findings.sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
  return { texts: [...indexOfText.keys()].map(printable), files, findings };
}
