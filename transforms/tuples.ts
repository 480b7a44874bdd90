import type { Node } from '../core/ast';
import { binding, code } from '../core/fragment';
import { is, isReadOnly } from '../core/nodes';
import { Precedence } from '../core/precedence';
import { defineTransform } from '../core/transform';

export { parser } from '../core/transform';

const isReadOnlyElement = (element: Node): boolean =>
  is(element, 'TupleTypeLabeledElement') && isReadOnly(element.variance);

export default defineTransform({
  name: 'tuples',
  summary: 'An inexact tuple ends in `...unknown[]`, and one whose elements are read-only becomes `readonly`',
  findings: {
    'partly-read-only-tuple': {
      severity: 'approximate',
      message:
        'A TypeScript tuple is read-only as a whole or not at all, so these elements can now be written',
      hint: 'Mark the tuple `readonly` if nothing writes to it.',
    },
  },
  run(file) {
    file.find('TupleTypeAnnotation').forEach(({ node }) => {
      const { elementTypes } = node;
      if (node.inexact) {
        const ellipsis = file.source.findToken(elementTypes.at(-1)?.range[1] ?? node.range[0], '...');
        file.edit(ellipsis, '...unknown[]');
      }
      if (!elementTypes.some(isReadOnlyElement)) return;
      if (!elementTypes.every(isReadOnlyElement)) file.report('partly-read-only-tuple', node);
      else if (!is(node.parent, 'TypeOperator'))
        file.wrap(node, (tuple) => binding(Precedence.Prefix, code`readonly ${tuple}`));
    });
  },
});
