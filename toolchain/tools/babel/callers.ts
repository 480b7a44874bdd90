// The project's own code that calls Babel, as the tests of a plugin do.
import type { Node } from '../../../core/ast';
import { is, nameOf } from '../../../core/nodes';
import { isJavaScriptPath, isTypeScriptPath } from '../../../disk/paths';
import type { ConfigFile } from '../../config/config-file';
import { dottedNameOf } from '../../config/evaluate';
import { Value } from '../../config/value';
import type { Package } from '../../package';

const TRANSFORMS_TEXT = /\btransform(FromAst)?(Sync|Async)?\(/;

const callersAmong = (pkg: Package, paths: readonly string[]): ConfigFile[] =>
  paths
    .filter((path) => isJavaScriptPath(path) || isTypeScriptPath(path))
    .filter((path) => {
      const text = pkg.tree.textOf(path) ?? '';
      return text.includes('@babel/core') && TRANSFORMS_TEXT.test(text);
    })
    .map((path) => pkg.tree.config(path));

/** Whether code may give Babel a text without a file name, which a config with patterns for files refuses. */
export const mayOmitFileName = (pkg: Package): boolean =>
  callersAmong(pkg, pkg.tree.filesBelow(pkg.directory)).length > 0;

/** The module whose text an expression such as `fs.readFileSync(require.resolve('./a'))` reads. */
function moduleReadBy(pkg: Package, file: ConfigFile, node: Node | undefined): string | undefined {
  if (!is(node, 'CallExpression') || !/\breadFileSync$/.test(dottedNameOf(node.callee))) return undefined;
  const name = new Value(
    node.arguments.slice(0, 1).map((each) => ({ file, node: each })),
    file,
  ).text;
  return name?.startsWith('.') ? pkg.tree.project.resolve(name, file.path) : undefined;
}

/** Babel tells the language by the name, so one that is made up for the text of a converted module must follow it. */
export function followMadeUpNames(pkg: Package): void {
  for (const file of callersAmong(pkg, pkg.files)) {
    for (const call of Value.allIn(file, 'CallExpression')) {
      const node = call.forms[0]?.node;
      if (!is(node, 'CallExpression') || !TRANSFORMS_TEXT.test(`${dottedNameOf(node.callee)}(`)) continue;
      const module = moduleReadBy(pkg, file, call.argument(0).forms[0]?.node);
      const [name] = call.argument(1).get('filename').sites;
      const [extension] = /\.tsx?$/.exec(module ?? '') ?? [];
      const text = is(name?.node, 'Literal') ? nameOf(name.node) : undefined;
      if (extension && name && text && /\.jsx?$/.test(text))
        name.file.replace(name.node, text.replace(/\.jsx?$/, extension));
    }
  }
}
