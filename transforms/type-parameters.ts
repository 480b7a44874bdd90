import { is } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';

export { parser } from '../core/transform';

export default defineTransform({
  name: 'type-parameters',
  summary:
    '`<T: B>` becomes `<T extends B>`, and `<T>` on an arrow becomes `<T,>` where it would be read as a tag',
  run(file) {
    const { source } = file;
    file.find('TypeParameter').forEach(({ node }) => {
      if (!node.bound || node.usesExtendsBound) return;
      const colon = source.findToken(node.range[0], ':');
      file.edit(span(source.skipBlanksBack(colon.range[0]), source.skipBlanks(colon.range[1])), ' extends ');
    });

    if (!file.isTsx && !/\.[cm]js$/.test(source.path)) return;
    file.find('TypeParameterDeclaration').forEach(({ node }) => {
      const [only, second] = node.params;
      if (!only || second || !is(node.parent, 'ArrowFunctionExpression') || (only.bound && file.isTsx))
        return;
      if (!source.tokenAfter(only.range[1], ',')) file.insert(only.range[1], ',');
    });
  },
});
