// What became of one file, in the terms of the reports.
import type { ConversionError } from '../../core/errors';
import { compareFindings, createFinding, type Finding, type FindingDetails } from '../../core/findings';
import type { Compilation } from '../compiler/compilation';
import { FINDINGS, type FindingId } from '../findings';
import { commentsMatching } from '../suppress/comments';
import { OWN_SUPPRESSION, withoutPaths } from '../suppress/marker';
import type { Patch } from './patch';
import type { FileState, Problem } from './state';

export interface FixedFile {
  /** Absolute, with forward slashes. */
  path: string;
  /** Undefined for a file that is new. */
  before: string | undefined;
  after: string;
  /** Their places refer to `before`. */
  findings: Finding[];
  /** The name of the repair, once for each time that it was made. */
  repairs: string[];
  /** How many suppressions of our own the file now has. */
  suppressions: number;
  /** Why it had to be left as it was. */
  failure?: ConversionError;
}

const HAVE_CAUSES: readonly FindingId[] = [
  'explicit-any',
  'type-assertion',
  'suppressed-error',
  'remaining-error',
];

export function findingAt(file: FileState, origin: number, id: FindingId, details: FindingDetails): Finding {
  const finding = createFinding(id, FINDINGS[id], file.originalLines.positionAt(origin), details);
  const cause = HAVE_CAUSES.includes(id) ? file.causes.get(origin) : undefined;
  return cause ? { ...finding, cause } : finding;
}

export function findingOfProblem(file: FileState, id: FindingId, { start, code, message }: Problem): Finding {
  return findingAt(file, file.draft.originOf(start), id, { error: `TS${code}: ${withoutPaths(message)}` });
}

function findingsOfPatch(file: FileState, { edits, origin, repair }: Patch): Finding[] {
  const written = edits.map(({ text }) => text.replace(/^[\s:;(]+|[\s;,]+$/g, '')).filter(Boolean);
  const balanced = (text: string): string => (text.includes('(') ? text : text.replaceAll(')', '').trim());
  const loose = written.find((text) => /(?<![\w$.'"])any(?![\w$'"?:])/.test(text));
  if (loose) return [findingAt(file, origin, 'explicit-any', { type: balanced(loose) })];
  if (repair.guesses)
    return [findingAt(file, origin, 'guessed-type', { type: balanced(written.at(-1) ?? '') })];
  if (repair.rank !== 'assertion' || !written.some((text) => /!|\bas\b/.test(text))) return [];
  return [findingAt(file, origin, 'type-assertion', { assertion: balanced(written.at(-1) ?? '') })];
}

function countSuppressions({ path, original, draft: { text } }: FileState, compilation: Compilation): number {
  // Those that this run wrote are comments. Older ones may be in a string.
  if (!OWN_SUPPRESSION.test(original)) return text.split(OWN_SUPPRESSION).length - 1;
  return compilation.withParsed(path, text, (source) => commentsMatching(source, OWN_SUPPRESSION).length);
}

export function outcomeOf(file: FileState, compilation: Compilation): FixedFile {
  const { path, original, draft, patches, problems } = file;
  const failure = file.failure ?? file.runtimeFaultOf(draft.text);
  if (failure)
    return { path, before: original, after: original, findings: [], repairs: [], suppressions: 0, failure };
  const findings = [
    ...file.findings,
    ...patches.flatMap((patch) => findingsOfPatch(file, patch)),
    ...problems.map((problem) => findingOfProblem(file, 'remaining-error', problem)),
  ];
  return {
    path,
    before: original,
    after: draft.text,
    findings: findings.sort(compareFindings),
    repairs: patches.map(({ repair }) => repair.name),
    suppressions: countSuppressions(file, compilation),
  };
}
