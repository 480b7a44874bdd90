import type { Node } from '../core/ast';
import { is, nameOf } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { SET_ASIDE } from './shared/ambient';
import { isTypeDeclaration } from './shared/export-assignment';

export { parser } from '../core/transform';

/** TypeScript exports everything in an ambient module, unless one of these is there. */
function endsImplicitExports(statement: Node): boolean {
  if (is(statement, 'DeclareExportAllDeclaration')) return true;
  return is(statement, 'DeclareExportDeclaration') && (statement.default || !statement.declaration);
}

export default defineTransform({
  name: 'declare-modules',
  summary: 'Inside `declare module` and `declare namespace`, the further `declare` keywords go',
  findings: {
    'declared-module-in-module': {
      severity: 'approximate',
      message:
        'In a file with imports or exports, TypeScript reads `declare module` as adding to a module that exists',
      hint: 'Move it to a `.d.ts` file that has no imports or exports at the top.',
    },
    'module-redeclared': {
      severity: 'approximate',
      message: `\`{{name}}\` has types installed and those are what code now gets; this one became \`${SET_ASIDE}{{name}}\``,
      hint: 'Delete it, or take the prefix off to use it in place of the installed types.',
    },
  },
  run(file) {
    const { source } = file;
    file.find('DeclareModule', 'DeclareNamespace').forEach(({ node }) => {
      const { body } = node.body;
      if (is(node, 'DeclareModule')) {
        const name = nameOf(node.id) ?? '';
        if (file.isLibdef && file.facts.modules?.hasInstalledTypes?.(name)) {
          file.replace(node.id, file.quote(SET_ASIDE + name));
          file.report('module-redeclared', node, { name });
        } else if (is(node.id, 'Identifier')) file.replace(node.id, file.quote(name));
        const isInModule =
          !file.isLibdef && source.program.body.some(({ type }) => /^(Import|Export)/.test(type));
        if (isInModule && !source.textOf(node.id).includes('./'))
          file.report('declared-module-in-module', node);
      }
      const needsExport = body.some(endsImplicitExports);
      for (const statement of body) {
        const [start] = statement.range;
        const isOwnBusiness = /^Declare(Export|ModuleExports)/.test(statement.type);
        if (isOwnBusiness || !source.text.startsWith('declare', start)) continue;
        const keyword = source.withTrailingBlanks(span(start, start + 'declare'.length));
        file.edit(keyword, needsExport && isTypeDeclaration(statement) ? 'export ' : '');
      }
    });
  },
});
