// Flow's suppressions, and the lint directives for Flow, which `convert` may have left.
import type * as ts from '../compiler/typescript';
import type { Edit, Repair } from '../repair';
import { perNode } from '../syntax/nodes';
import { linesOf } from '../syntax/style';
import { commentsMatching, lineCoveredBy, removeComment, type Comment } from './comments';

export interface FlowSuppression extends Comment {
  /** The start of the line that it covers. */
  line: number;
  /** What the author wrote besides the directive, on one line. */
  reason: string;
  /** It says that the line is meant to fail, as in a test of types. */
  isExpected: boolean;
  /** It says so in a test. In the product's own code it is one more way to suppress. */
  isTested: boolean;
}

const NAME = /\$(?:Flow(?:FixMe|ExpectedError|Ignore|Issue)|ExpectError)\w*/;
/** The name where it opens a line of a comment, then its error codes, or its versions and sites. */
const DIRECTIVE = new RegExp(
  String.raw`(?<=^[ \t]*(?:/[/*])?[/* \t]*)${NAME.source}(?:[ \t]*\[[^\]\n]*\]|\([^)\n]*\))*(?:[ \t]*[:,-](?=\s))?[ \t]*`,
  'gm',
);
/** What Flow's own tools write in place of a reason. */
const BOILERPLATE =
  /This comment suppresses an error.*?run Flow\.?|added when improving typing for this parameters/i;

function reasonIn({ text }: Comment): string {
  return text
    .replace(DIRECTIVE, '')
    .replace(/^\/[/*]+|\*+\/$|^[ \t]*\*+/gm, '')
    .replace(/\s+/g, ' ')
    .replace(BOILERPLATE, '')
    .trim();
}

export const mayHaveFlowSuppressions = (text: string): boolean => NAME.test(text);

const EXPECTED = /\$(FlowExpected|Expect)Error/;

function mayBeTest({ fileName, text }: ts.SourceFile): boolean {
  const nearPath = fileName.split('/').slice(-3).join('/');
  return /test|spec\b/i.test(nearPath) || !/^export\b/m.test(text);
}

export const flowSuppressionsOf = perNode((file: ts.SourceFile): FlowSuppression[] =>
  commentsMatching(file, NAME)
    .filter(({ text }) => text.search(DIRECTIVE) >= 0)
    .map((comment) => ({
      ...comment,
      line: lineCoveredBy(file, comment),
      reason: reasonIn(comment),
      isExpected: EXPECTED.test(comment.text),
      isTested: EXPECTED.test(comment.text) && mayBeTest(file),
    })),
);

export function flowSuppressionAt(file: ts.SourceFile, offset: number): FlowSuppression | undefined {
  return flowSuppressionsOf(file).find(({ line }) => line === linesOf(file).lineStart(offset));
}

export const isUnderFlowSuppression = (node: ts.Node): boolean =>
  flowSuppressionAt(node.getSourceFile(), node.getStart()) !== undefined;

/** An assertion says that Flow accepted the code, which under a suppression it did not. */
export function mayOverrule(repair: Repair, suppression: FlowSuppression | undefined): boolean {
  const { rank, isEvident = false, loosens = false, guesses = false } = repair;
  if (!suppression || guesses || repair.isAboutMocks) return true;
  return rank === 'assertion' ? isEvident && !suppression.isTested : !(loosens && suppression.isTested);
}

/** The directive goes. What the author wrote beside it stays, as a plain comment. */
export function removeDirective(file: ts.SourceFile, suppression: FlowSuppression): Edit {
  const { start, end, text, reason } = suppression;
  if (!/\w/.test(reason)) return removeComment(file, suppression);
  return { start, end, text: text.replace(DIRECTIVE, '').replace(/[ \t]+(?=\r?\n)/g, '') };
}
