import { commentTypeAround, findCommentTypes } from '../core/comment-types';
import { isTypeKind } from '../core/facts/effects';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';

export { parser } from '../core/transform';

export default defineTransform({
  name: 'comment-types',
  summary: '`/*: T */`, `/*:: ... */` and `/* flow-include ... */` become real annotations',
  readsCommentTypes: true,
  findings: {
    'comment-type-kept': {
      severity: 'untranslatable',
      message:
        'This comment looks like a Flow comment type, but holds code or cannot be parsed, so it stays a comment',
      hint: 'Move the types that it holds out of the comment.',
    },
  },
  run(file) {
    const { source } = file;
    // The parser saw blanks in place of the delimiters, and blanks are all that there is to remove.
    for (const { open, close } of source.commentTypes) {
      const content = source.skipBlanks(open[1]);
      const isAnnotation = /[:<?]/.test(source.text.charAt(content));
      const startsLine = source.skipBlanksBack(open[0]) === source.lineStart(open[0]);
      const opening = span(isAnnotation && !startsLine ? source.skipBlanksBack(open[0]) : open[0], content);
      file.edit(source.wholeLines({ range: open }) ?? opening, '');
      file.edit(source.wholeLines({ range: close }) ?? span(source.skipBlanksBack(close[0]), close[1]), '');
    }
    // What a comment imported was never loaded.
    for (const node of source.nodes('ImportDeclaration')) {
      if (!isTypeKind(node.importKind) && commentTypeAround(source.commentTypes, node))
        file.insert(node.range[0] + 'import'.length, ' type');
    }
    for (const kept of findCommentTypes(source.comments)) file.report('comment-type-kept', kept);
  },
});
