import type { Node } from '../core/ast';
import { withExtension } from '../core/extension';
import { originOf, type Origin } from '../core/facts/origin';
import { isTypeScriptType } from '../core/facts/typescript-globals';
import type { File } from '../core/file';
import { code, join, typeOf, type Part } from '../core/fragment';
import { is } from '../core/nodes';
import { defineTransform } from '../core/transform';
import { isGlobalLibdefImport } from './shared/libdefs';

export { parser } from '../core/transform';

/** `import('m').default` does not reach what CommonJS assigns to `module.exports`: that is `import('m')` itself. */
function importType(file: File, node: Node<'ImportDeclaration'>, { from, path, isTypeof }: Origin): Part {
  const isWholeModule = path.join() === 'default' && file.facts.assignsExports(file.source, from);
  const type = code`import(${node.source})${isWholeModule ? '' : path.map((name) => `.${name}`).join('')}`;
  return isTypeof ? typeOf(type) : type;
}

export default defineTransform({
  name: 'libdef-imports',
  summary:
    "Imports at the top of a library definition become `import('m').T` types, so that its declarations stay global",
  run(file) {
    const { scopes, source } = file;
    file
      .find('ImportDeclaration')
      .filter(({ node }) => isGlobalLibdefImport(file, node))
      .forEach(({ node }) => {
        const aliases = node.specifiers.flatMap(({ local }): Part[] => {
          const binding = scopes.bindingOf(local);
          const origin = binding && originOf(source, binding);
          if (!origin) return [];
          const type = importType(file, node, origin);
          const references = scopes.referencesTo(binding);
          // Flow makes such a name global too. An alias does the same, unless it needs arguments or another file has it.
          const isPlain = references.every(
            ({ parent }) => 'typeArguments' in parent && !parent.typeArguments,
          );
          const owner = file.facts.modules?.libdefOf(local.name)?.path ?? source.path;
          if (
            isPlain &&
            withExtension(owner, '.ts') === withExtension(source.path, '.ts') &&
            !isTypeScriptType(local.name)
          )
            return [code`type ${local.name} = ${type}${file.style.semicolon}`];
          for (const reference of references) if (is(reference, 'Identifier')) file.replace(reference, type);
          return [];
        });
        if (aliases.length > 0) file.replace(node, join(aliases, '\n'));
        else file.remove(node);
      });
  },
});
