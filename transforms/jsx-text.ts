import { span } from '../core/text';
import { defineTransform } from '../core/transform';

export { parser } from '../core/transform';

const ENTITIES: Partial<Record<string, string>> = { '>': '&gt;', '}': '&#125;' };

export default defineTransform({
  name: 'jsx-text',
  summary:
    'A bare `>` or `}` in JSX text, which TypeScript refuses, becomes the entity that renders the same',
  run(file) {
    file.find('JSXText').forEach(({ node }) => {
      for (const { 0: char, index } of file.source.textOf(node).matchAll(/[>}]/g)) {
        file.edit(span(node.range[0] + index, node.range[0] + index + 1), ENTITIES[char] ?? char);
      }
    });
  },
});
