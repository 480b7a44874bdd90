import type { ASTNode, JSCodeshift } from 'jscodeshift';
import type { Style } from './style';

/**
 * Prints a new declaration, made with jscodeshift's builders, in the file's style. Never for the user's own code.
 * Both libraries are slow to load and most files need neither, so they are loaded here.
 */
export function printDeclaration(style: Style, build: (j: JSCodeshift) => ASTNode): string {
  const recast = require('recast') as typeof import('recast');
  const useTabs = style.indent === '\t';
  const { code } = recast.print(build(require('jscodeshift') as JSCodeshift), {
    quote: style.quote === '"' ? 'double' : 'single',
    useTabs,
    tabWidth: useTabs ? 4 : style.indent.length,
    objectCurlySpacing: style.braceSpace === ' ',
    lineTerminator: '\n',
    wrapColumn: 100,
  });
  return style.semicolon ? code : code.replace(/;$/gm, '');
}
