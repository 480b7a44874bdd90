import type { Node } from '../core/ast';
import { requiredModule } from '../core/facts/origin';
import type { File } from '../core/file';
import { is, nameOf } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';

export { parser } from '../core/transform';

/** Whether a string names a module: in an import or export, `require`, `import()`, `require.resolve` or a `jest` call. */
function isSpecifier(file: File, literal: Node<'Literal'>): boolean {
  const { parent } = literal;
  if (is(parent, 'ExternalModuleReference') || ('source' in parent && parent.source === literal)) return true;
  if (!is(parent, 'CallExpression') || parent.arguments[0] !== literal) return false;
  const owner = is(parent.callee, 'MemberExpression') ? nameOf(parent.callee.object) : undefined;
  return owner === 'jest' || owner === 'require' || requiredModule(file.source, parent) !== undefined;
}

/** Plain JavaScript keeps its name, and the shorter specifier must not find another file. */
function isRenamed({ facts: { modules }, source }: File, specifier: string, shortened: string): boolean {
  if (!modules) return specifier.startsWith('.');
  const path = modules.resolve(specifier, source.path);
  return path !== undefined && modules.isTyped(path) && modules.resolve(shortened, source.path) === path;
}

export default defineTransform({
  name: 'specifiers',
  summary:
    'Specifiers lose the `.js` or `.jsx` of a file that is renamed, so that bundlers and Jest still find it',
  misses: [
    'In a package of `"type": "module"`, and for `.mjs` and `.cjs`, the extension stays: Node needs it, and TypeScript maps it.',
  ],
  run(file) {
    if (file.settings.keepSpecifierExtensions || /\.m[jt]s$/.test(file.source.path)) return;
    file.find('Literal').forEach(({ node }) => {
      if (typeof node.value !== 'string') return;
      const [, shortened, extension] = /^(.*\/[^/]+)(\.jsx?)$/.exec(node.value) ?? [];
      if (!shortened || !extension || !isSpecifier(file, node) || !isRenamed(file, node.value, shortened))
        return;
      const end = node.range[1] - 1;
      file.edit(span(end - extension.length, end), '');
    });
  },
});
