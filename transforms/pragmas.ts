import type { Comment } from '../core/ast';
import { isTypeScriptPath } from '../core/extension';
import type { File } from '../core/file';
import { is } from '../core/nodes';
import { span, type Span } from '../core/text';
import { defineTransform } from '../core/transform';

export { parser } from '../core/transform';

/** It opens a line, ends one, or stands before another tag. In the middle of a sentence it is only a word. */
const PRAGMA =
  /(?<=^[\s*/]*)@(?:no)?flow(?:[ \t]+(?:strict-local|strict|weak))?(?![\w-])[ \t]*|(?<=\s)@(?:no)?flow(?:[ \t]+(?:strict-local|strict|weak))?[ \t]*(?=@|\s*$)/g;
const TYPESCRIPT_DIRECTIVE = /(?<=^[\s*/]*)@(ts-(?:expect-error|ignore|nocheck))/;
const OWN_DIRECTIVE = /@ts-ignore TS\d+ before TypeScript 7|@ts-nocheck Flow reported/;
const NO_CHECK = ' @ts-nocheck Flow reported no errors in this file either.';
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
  const lines = source.wholeLines(comment);
  file.editComment(comment, '', lines ? withBlankLinesBelow(file, lines) : inLine);
}

/** Blank lines that set off a comment at the top of the file, or below another blank line, go with it. */
function withBlankLinesBelow({ source }: File, { range: [start, end] }: Span): Span {
  const isSetOff = /(^\uFEFF?|\n[ \t]*\r?\n)$/.test(source.text.slice(Math.max(0, start - 80), start));
  const blankLines = isSetOff ? /^([ \t]*\r?\n)*/.exec(source.text.slice(end, end + 80))?.[0] : undefined;
  return span(start, end + (blankLines?.length ?? 0));
}

/** Flow took these for plain comments. TypeScript would skip what Flow checked, or miss the error that is expected. */
function disarm(file: File, value: string): string {
  const { path, text } = file.source;
  const wasRead = isTypeScriptPath(path) || text.includes('@ts-check') || OWN_DIRECTIVE.test(value);
  return wasRead ? value : value.replace(TYPESCRIPT_DIRECTIVE, '$1');
}

function switchOffChecks(file: File<'file-not-checked'>): void {
  const { source } = file;
  if (!file.settings.isUnchecked || file.isDeclarationFile || source.text.includes(NO_CHECK)) return;
  const start = source.text.startsWith('#!') ? source.nextLineStart(0) : 0;
  file.insert(start, `//${NO_CHECK}\n`);
  file.report('file-not-checked', span(start, start));
}

export default defineTransform({
  name: 'pragmas',
  summary:
    '`@flow`, `flowlint` and the `flowtype/*` and `ft-flow/*` lint directives go; the rest of their comment stays',
  misses: [
    '`@ts-ignore` and its kin meant nothing to Flow, and lose their `@` unless the file has `@ts-check`.',
  ],
  findings: {
    'file-not-checked': {
      severity: 'info',
      message: "`[declarations]` in `.flowconfig` hid this file's errors, and `@ts-nocheck` now does",
      hint: 'Remove that line to have the file checked. Importers get its types either way.',
    },
  },
  run(file) {
    switchOffChecks(file);
    const { comments, program, text } = file.source;
    const first = program.body.find((each) => !is(each, 'ExpressionStatement') || each.directive == null);
    const headerEnd = first?.range[0] ?? text.length;
    for (const comment of comments) {
      if (!comment.value.includes('flow') && !comment.value.includes('@ts-')) continue;
      const mayHoldPragma = comment.range[0] < headerEnd || /^[\s*]*@(no)?flow\b/m.test(comment.value);
      const value = FLOWLINT.test(comment.value)
        ? ''
        : disarm(file, withoutFlowRules(mayHoldPragma ? withoutPragma(comment.value) : comment.value));
      if (value !== comment.value) rewrite(file, comment, value);
    }
  },
});
