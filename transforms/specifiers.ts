import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { is, pathOf } from '../core/nodes';
import { hasPlatformVariant, loaderOf } from '../core/specifiers';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';

export { parser } from '../core/transform';

/** The forms that verification knows. A conversion of a project updates the others with the rest of its strings. */
function isPlainSpecifier({ source }: File, literal: Node<'Literal'>): boolean {
  const { parent } = literal;
  const isPlain = !is(parent, 'CallExpression') || is(pathOf(parent.callee)[0], 'Identifier');
  return isPlain && loaderOf(source, literal) !== undefined;
}

/** Plain JavaScript keeps its name, and the shorter specifier must not find another file. */
function isRenamed({ facts: { modules }, source }: File, specifier: string, shortened: string): boolean {
  // Only the project knows whether a package's name leads to a source, to its build, or through `exports`.
  if (!modules || !specifier.startsWith('.')) return specifier.startsWith('.');
  const resolve = (each: string): string | undefined => modules.resolve(each, source.path);
  const path = resolve(specifier);
  if (path === undefined || !modules.isTyped(path)) return false;
  return resolve(shortened) === path && !hasPlatformVariant(shortened, resolve);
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
      if (
        !shortened ||
        !extension ||
        !isPlainSpecifier(file, node) ||
        !isRenamed(file, node.value, shortened)
      )
        return;
      const end = node.range[1] - 1;
      file.edit(span(end - extension.length, end), '');
    });
  },
});
