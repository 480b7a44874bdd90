// Flow's suppressions, and the lint directives for Flow, which `convert` may have left.
import type * as ts from '../compiler/typescript';
import type { Edit } from '../repair';
import { perNode } from '../syntax/nodes';
import { linesOf } from '../syntax/style';
import { commentsMatching, lineCoveredBy, removeComment, type Comment } from './comments';

export interface FlowSuppression extends Comment {
  /** The start of the line that it covers. */
  line: number;
  /** What the author wrote besides the directive, on one line. */
  reason: string;
}

const NAME = /\$(?:Flow(?:FixMe|ExpectedError|Ignore|Issue)|ExpectError)\w*/;
/** The name where it opens a line of a comment, then its error codes, or its versions and sites. */
const DIRECTIVE = new RegExp(
  String.raw`(?<=^[ \t]*(?:/[/*])?[/* \t]*)${NAME.source}(?:[ \t]*\[[^\]\n]*\]|\([^)\n]*\))*(?:[ \t]*[:,-](?=\s))?[ \t]*`,
  'gm',
);
/** What Flow's own tools write in place of a reason. */
const BOILERPLATE = /This comment suppresses an error.*?run Flow\.?/i;

function reasonIn({ text }: Comment): string {
  return text
    .replace(DIRECTIVE, '')
    .replace(/^\/[/*]+|\*+\/$|^[ \t]*\*+/gm, '')
    .replace(/\s+/g, ' ')
    .replace(BOILERPLATE, '')
    .trim();
}

export const mayHaveFlowSuppressions = (text: string): boolean => NAME.test(text);

export const flowSuppressionsOf = perNode((file: ts.SourceFile): FlowSuppression[] =>
  commentsMatching(file, NAME)
    .filter(({ text }) => text.search(DIRECTIVE) >= 0)
    .map((comment) => ({ ...comment, line: lineCoveredBy(file, comment), reason: reasonIn(comment) })),
);

export function isUnderFlowSuppression(file: ts.SourceFile, offset: number): boolean {
  return flowSuppressionsOf(file).some(({ line }) => line === linesOf(file).lineStart(offset));
}

/** The directive goes. What the author wrote beside it stays, as a plain comment. */
export function removeDirective(file: ts.SourceFile, suppression: FlowSuppression): Edit {
  const { start, end, text, reason } = suppression;
  if (!/\w/.test(reason)) return removeComment(file, suppression);
  return { start, end, text: text.replace(DIRECTIVE, '').replace(/[ \t]+(?=\r?\n)/g, '') };
}
