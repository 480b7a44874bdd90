// ESLint's comments in the sources, which name rules too.
import { ConversionError } from '../../../core/errors';
import { parseSource } from '../../../core/source';
import { applyEdits, type TextEdit } from '../../config/lists';

const DIRECTIVE = /^(\s*eslint(?:-disable(?:-next-line|-line)?|-enable)?\s+)([^]*?)(\s*(?:\s--\s[^]*)?)$/;

/** Renames the rules in a file's directives. A rule that becomes undefined goes, and a directive with its last rule. */
export function editDirectives(
  text: string,
  path: string,
  rename: (rule: string) => string | undefined,
): string {
  let source;
  try {
    source = parseSource(text, path, { tolerant: true, commentTypes: false });
  } catch (error) {
    // ESLint could not have read it either.
    if (error instanceof ConversionError) return text;
    throw error;
  }
  const edits = source.comments.flatMap((comment): TextEdit[] => {
    const [, head = '', list = '', tail = ''] = DIRECTIVE.exec(comment.value) ?? [];
    const entries = list.split(/,(?![^[]*\])/);
    const renamed = entries.flatMap((entry) => {
      const [rule = ''] = /[\w@/-]+/.exec(entry) ?? [];
      const name = rename(rule);
      return name === undefined ? [] : entry.replace(rule, name);
    });
    if (renamed.join() === entries.join()) return [];
    const [start, end] = comment.range;
    if (renamed.length > 0)
      return [
        {
          start: start + 2,
          end: start + 2 + comment.value.length,
          text: head + renamed.join().trimStart() + tail,
        },
      ];
    const [from, to] = source.wholeLines(comment)?.range ?? [source.skipBlanksBack(start), end];
    const blank =
      from === 0 || /\n\r?\n$/.test(text.slice(0, from)) ? (/^\r?\n/.exec(text.slice(to))?.[0] ?? '') : '';
    return [{ start: from, end: to + blank.length, text: '' }];
  });
  return applyEdits(text, edits);
}
