import { nameOf, requiredLiteral } from '../../core/nodes';
import type { ConfigFile } from './config-file';
import { print } from './print';

/**
 * Imports or requires a module, as the file does its others, and gives the name to use.
 * With `isDefault` that stands for the module itself, and otherwise for its export of that name.
 */
export function addImport(
  file: ConfigFile,
  module: string,
  name: string,
  { isDefault = false } = {},
): string {
  const { source, layout } = file;
  if (!source) return name;
  const local = source.scopes.isTaken(name) ? `${name}2` : name;
  const isModule = source.has('ImportDeclaration', 'ExportDefaultDeclaration');
  const specifier = local === name ? name : `${name}${isModule ? ' as' : ':'} ${local}`;
  const target = isDefault ? local : `{${layout.braceSpace}${specifier}${layout.braceSpace}}`;
  const from = print(module, layout);
  const statement =
    (isModule ? `import ${target} from ${from}` : `const ${target} = require(${from})`) + layout.semicolon;
  const { body } = source.program;
  const last = body.findLast(
    (node) =>
      node.type === 'ImportDeclaration' ||
      (node.type === 'ExpressionStatement' && node.directive != null) ||
      (node.type === 'VariableDeclaration' &&
        node.declarations.every(({ init }) => nameOf(requiredLiteral(init)) !== undefined)),
  );
  const at = last ? source.nextLineStart(last.range[1]) : source.lineStart(body[0]?.range[0] ?? 0);
  file.edit({ start: at, end: at, text: statement + layout.newline.repeat(last ? 1 : 2) });
  return local;
}
