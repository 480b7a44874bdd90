import type { Node } from '../core/ast';
import { loadsModule } from '../core/facts/effects';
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

const DECLARATIONS = '.js.flow';

function passesOnlyTypes(file: File, { parent }: Node<'Literal'>): boolean {
  if (file.isDeclarationFile) return true;
  if (is(parent, 'ImportDeclaration')) return !loadsModule(file.source, parent);
  return is(parent, 'ExportNamedDeclaration', 'ExportAllDeclaration') && parent.exportKind === 'type';
}

/** `./m.js.flow` becomes `m.d.ts`, which `./m` finds unless code lies beside it. */
function followDeclarations(file: File, literal: Node<'Literal'>, specifier: string): void {
  if (!specifier.startsWith('.') || !isPlainSpecifier(file, literal) || !passesOnlyTypes(file, literal))
    return;
  const found = file.facts.modules?.resolve(specifier.slice(0, -DECLARATIONS.length), file.source.path);
  const isHidden = found !== undefined && !/\.(flow|d\.ts)$/.test(found);
  const [short, full] = isHidden ? ['.d', '.d.ts'] : ['', '.js'];
  const end = literal.range[1] - 1;
  file.edit(span(end - DECLARATIONS.length, end), file.settings.keepSpecifierExtensions ? full : short);
}

/** The code gets a package's real types. Declarations that kept to its stub would have a second set, which does not fit. */
function realPackageFor(file: File, literal: Node<'Literal'>, specifier: string): string | undefined {
  const { modules } = file.facts;
  if (!file.isDeclarationFile || !specifier.startsWith('.') || !isPlainSpecifier(file, literal))
    return undefined;
  const path = modules?.resolve(specifier, file.source.path);
  return path === undefined ? undefined : modules?.packageStubbedBy?.(path);
}

export default defineTransform({
  name: 'specifiers',
  summary:
    'Specifiers lose the `.js` or `.jsx` of a file that is renamed, so that bundlers and Jest still find it',
  misses: [
    'In a package of `"type": "module"`, and for `.mjs` and `.cjs`, the extension stays: Node needs it, and TypeScript maps it.',
  ],
  run(file) {
    const keepsExtensions = file.settings.keepSpecifierExtensions || /\.m[jt]s$/.test(file.source.path);
    if (keepsExtensions && !file.isDeclarationFile && !file.source.text.includes(DECLARATIONS)) return;
    file.find('Literal').forEach(({ node }) => {
      if (typeof node.value !== 'string') return;
      const name = realPackageFor(file, node, node.value);
      if (name) return file.edit(span(node.range[0] + 1, node.range[1] - 1), name);
      if (node.value.endsWith(DECLARATIONS)) return followDeclarations(file, node, node.value);
      if (keepsExtensions) return;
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
