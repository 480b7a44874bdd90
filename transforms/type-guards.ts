import { defineTransform } from '../core/transform';

export { parser } from '../core/transform';

export default defineTransform({
  name: 'type-guards',
  summary: '`implies x is T` becomes `x is T`',
  findings: {
    'one-sided-guard': {
      severity: 'approximate',
      message: 'TypeScript has no `implies`: this guard now also narrows its argument where it returns false',
      hint: 'Check the callers that use the false branch, or return `boolean`.',
    },
  },
  run(file) {
    file
      .find('TypePredicate')
      .filter(({ node }) => node.kind === 'implies')
      .forEach(({ node }) => {
        file.removeToken(file.source.findToken(node.range[0], 'implies'));
        file.report('one-sided-guard', node);
      });
  },
});
