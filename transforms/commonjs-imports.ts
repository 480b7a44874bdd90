import type { Node } from '../core/ast';
import { exportsOf } from '../core/facts/exports';
import type { File } from '../core/file';
import { is, nameOf } from '../core/nodes';
import { defineTransform } from '../core/transform';

export { parser } from '../core/transform';

const DIRECTIVE = '// @ts-ignore TS2497 before TypeScript 7, which allows named imports from any `export =`';

const takesMembers = (specifier: Node): boolean =>
  is(specifier, 'ImportSpecifier', 'ExportSpecifier')
    ? nameOf(is(specifier, 'ImportSpecifier') ? specifier.imported : specifier.local) !== 'default'
    : is(specifier, 'ImportNamespaceSpecifier');

/** TypeScript 5.9 and 6 take members from `export =` only of a variable, or of something that also exports types. */
function isRefused(file: File, specifier: string): boolean {
  const module = file.facts.moduleOf(file.source, specifier);
  const exports = module && exportsOf(module);
  if (!module || !exports?.assigned || exports.named.size > 0 || !file.facts.modules?.isTyped(module.path))
    return false;
  const isDeclared = exports.assigned.type.endsWith('TypeAnnotation') || /\.flow$/.test(module.path);
  const kind = module.scopes.bindingOf(exports.assigned)?.kind;
  return !isDeclared && kind !== 'variable' && kind !== 'import';
}

export default defineTransform({
  name: 'commonjs-imports',
  summary:
    'Named imports from a CommonJS module keep their types, behind a directive that TypeScript 5.9 and 6 need',
  findings: {
    'named-import-of-commonjs': {
      severity: 'info',
      message:
        'Before TypeScript 7, named imports from `{{module}}` need a `@ts-ignore`. They keep their types',
      hint: 'Make that module an ES module, or let it export a `const`, and remove the directive.',
    },
  },
  run(file) {
    const { source } = file;
    if (!file.settings.commonJsSyntax) return;
    file.find('ImportDeclaration', 'ExportNamedDeclaration').forEach(({ node }) => {
      const module = nameOf(node.source);
      const specifiers: Node[] = node.specifiers;
      if (!node.source || module === undefined || !specifiers.some(takesMembers) || !isRefused(file, module))
        return;
      // The error is on the line of the module's name.
      const line = source.lineStart(node.source.range[0]);
      if (source.text.slice(source.lineStart(Math.max(0, line - 1)), line).includes(DIRECTIVE)) return;
      file.insert(line, `${source.indentAt(line)}${DIRECTIVE}\n`);
      file.report('named-import-of-commonjs', node, { module });
    });
  },
});
