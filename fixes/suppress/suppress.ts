// The comments of one file: suppressions to add, to carry over from Flow, and to remove.
import type * as ts from '../compiler/typescript';
import type { Problem } from '../engine/state';
import type { Edit } from '../repair';
import { linesOf } from '../syntax/style';
import { commentsMatching, removeComment } from './comments';
import { flowSuppressionsOf, removeDirective, type FlowSuppression } from './flow-comments';
import { OWN_SUPPRESSION, reasonFrom, suppressionText } from './marker';
import { placeSuppression } from './place';

const UNUSED_SUPPRESSION = 2578;
const MAX_INLINE_REASON = 50;

export const canSuppress = ({ code }: Problem): boolean => code !== UNUSED_SUPPRESSION;

function problemsByLine(
  file: ts.SourceFile,
  problems: readonly Problem[],
): Map<number, [Problem, ...Problem[]]> {
  const byLine = new Map<number, [Problem, ...Problem[]]>();
  for (const problem of problems.filter(canSuppress).toSorted((a, b) => a.start - b.start)) {
    const line = linesOf(file).lineStart(problem.start);
    const earlier = byLine.get(line);
    byLine.set(line, earlier ? [...earlier, problem] : [problem]);
  }
  return byLine;
}

/** Removes our own suppressions that cover no error any more. */
export function removeUnusedSuppressions(file: ts.SourceFile, problems: readonly Problem[]): Edit[] {
  const unused = problems.filter(({ code }) => code === UNUSED_SUPPRESSION);
  return (unused.length > 0 ? commentsMatching(file, OWN_SUPPRESSION) : [])
    .filter((comment) => unused.some(({ start }) => comment.start <= start && start < comment.end))
    .map((comment) => removeComment(file, comment));
}

/** Removes Flow's directives from the lines on which TypeScript has no error. */
export function removeFlowDirectives(file: ts.SourceFile, problems: readonly Problem[]): Edit[] {
  const failing = problemsByLine(file, problems);
  return flowSuppressionsOf(file)
    .filter(({ line }) => !failing.has(line))
    .map((suppression) => removeDirective(file, suppression));
}

/** The directives that said a line must fail, where it no longer does. */
export function lapsedExpectations(file: ts.SourceFile, problems: readonly Problem[]): FlowSuppression[] {
  const failing = problemsByLine(file, problems);
  return flowSuppressionsOf(file).filter(({ line, isExpected }) => isExpected && !failing.has(line));
}

/** One suppression for each line with errors. It takes the place and the reason of Flow's, if the line has one. */
export function addSuppressions(file: ts.SourceFile, problems: readonly Problem[]): Edit[] {
  return [...problemsByLine(file, problems)].flatMap(([line, errors]) => {
    const inherited = flowSuppressionsOf(file).filter((suppression) => suppression.line === line);
    const reason = [...new Set(inherited.map((each) => each.reason).filter(Boolean))].join('; ');
    const message = reasonFrom(errors[0].message);
    // A long reason stays where it is, as a plain comment.
    const isInline = reason.length <= MAX_INLINE_REASON;
    const comment = suppressionText(
      errors.map(({ code }) => code),
      reason && isInline ? `${reason.replace(/\.$/, '')} -- ${message}` : message,
    );
    const placed = placeSuppression(file, errors[0].start, comment);
    if (!isInline) return [...inherited.map((each) => removeDirective(file, each)), placed];
    const last = inherited.at(-1);
    if (!last || placed.start < last.start)
      return [...inherited.map((each) => removeComment(file, each)), placed];
    const hasOwnLines =
      last.text.includes('\n') && linesOf(file).wholeLines({ range: [last.start, last.end] });
    const text = last.text.startsWith('//') || hasOwnLines ? `// ${comment}` : `/* ${comment} */`;
    return [
      ...inherited.slice(0, -1).map((suppression) => removeComment(file, suppression)),
      { start: last.start, end: last.end, text },
    ];
  });
}
