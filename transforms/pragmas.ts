import type { Comment } from '../core/ast';
import type { File } from '../core/file';
import { is } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';

export { parser } from '../core/transform';

/** It opens a line, ends one, or stands before another tag. In the middle of a sentence it is only a word. */
const PRAGMA =
  /(?<=^[\s*/]*)@(?:no)?flow(?:[ \t]+(?:strict-local|strict|weak))?(?![\w-])[ \t]*|(?<=\s)@(?:no)?flow(?:[ \t]+(?:strict-local|strict|weak))?[ \t]*(?=@|\s*$)/g;
const FLOWLINT = /^[\s*]*flowlint(-line|-next-line)?\s/;
const ESLINT = /^(\s*eslint(?:-disable(?:-next-line|-line)?|-enable)?\s+)([^]*?)((?:\s+--\s[^]*)?\s*)$/;
const FLOW_RULE = /^\s*["']?(flowtype|ft-flow|flowtype-errors)\//;
/** A comma that separates rules, and is not inside a rule's options. */
const RULE_SEPARATOR = /,(?![^[]*\])/;

function withoutPragma(value: string): string {
  const lines = value.split(/(?<=\n)/);
  return lines
    .map((line, index) => {
      const rest = line.replace(PRAGMA, '');
      if (rest === line) return line;
      const isInner = index > 0 && index < lines.length - 1;
      if (isInner && /^[\s*]*$/.test(rest)) return '';
      return rest.replace(/[ \t]+(?=\r?\n)/, '');
    })
    .join('');
}

function withoutFlowRules(value: string): string {
  const [, directive = '', list = '', ending = ''] = ESLINT.exec(value) ?? [];
  const rules = list.split(RULE_SEPARATOR);
  const kept = rules.filter((rule) => !FLOW_RULE.test(rule));
  if (kept.length === rules.length) return value;
  // Without its rules the directive would switch off all of them; its reason is still worth keeping.
  return kept.length > 0 ? directive + kept.join(',').trimStart() + ending : ending.replace(/^\s+--/, '');
}

function rewrite(file: File, comment: Comment, value: string): void {
  const { source } = file;
  if (!/^[\s*/]*$/.test(value)) {
    file.editComment(comment, comment.type === 'Line' ? `//${value.trimEnd()}` : `/*${value}*/`);
    return;
  }
  const [start, end] = comment.range;
  const startsLine = source.skipBlanksBack(start) === source.lineStart(start);
  const inLine = startsLine ? source.withTrailingBlanks(comment) : span(source.skipBlanksBack(start), end);
  file.editComment(comment, '', source.wholeLines(comment) ?? inLine);
}

export default defineTransform({
  name: 'pragmas',
  summary:
    '`@flow`, `flowlint` and the `flowtype/*` and `ft-flow/*` lint directives go; the rest of their comment stays',
  run(file) {
    const { comments, program, text } = file.source;
    const first = program.body.find((each) => !is(each, 'ExpressionStatement') || each.directive == null);
    const headerEnd = first?.range[0] ?? text.length;
    for (const comment of comments) {
      if (!comment.value.includes('flow')) continue;
      const mayHoldPragma = comment.range[0] < headerEnd || /^[\s*]*@(no)?flow\b/m.test(comment.value);
      const value = FLOWLINT.test(comment.value)
        ? ''
        : withoutFlowRules(mayHoldPragma ? withoutPragma(comment.value) : comment.value);
      if (value !== comment.value) rewrite(file, comment, value);
    }
  },
});
