import type { Node } from '../core/ast';
import { isSymbolCall } from '../core/facts/values';
import type { File } from '../core/file';
import { annotationOf, is, isExported } from '../core/nodes';
import { defineTransform } from '../core/transform';

export { parser } from '../core/transform';

function isUsedAsKey(use: Node): boolean {
  const { parent } = use;
  if (is(parent, 'MemberExpression')) return parent.computed && parent.property === use;
  return (
    is(parent, 'Property', 'PropertyDefinition', 'MethodDefinition') && parent.computed && parent.key === use
  );
}

/** Other files may use an exported one as a key. */
function mayBeKey({ scopes }: File, { id, parent }: Node<'VariableDeclarator'>): boolean {
  const binding = scopes.bindingOf(id);
  const uses = binding ? scopes.referencesTo(binding) : [];
  return isExported(parent) || uses.some((use) => is(use.parent, 'ExportSpecifier') || isUsedAsKey(use));
}

export default defineTransform({
  name: 'unique-symbols',
  summary:
    'A constant that holds a new `symbol` becomes a `unique symbol`, without which it can name no property',
  run(file) {
    file.find('SymbolTypeAnnotation').forEach(({ node }) => {
      const declarator = is(node.parent, 'TypeAnnotation') ? node.parent.parent.parent : undefined;
      if (!is(declarator, 'VariableDeclarator') || annotationOf(declarator.id) !== node) return;
      const { init, parent } = declarator;
      const isConstant = is(parent, 'VariableDeclaration') && parent.kind === 'const';
      if (isConstant && init && isSymbolCall(init) && mayBeKey(file, declarator))
        file.replace(node, 'unique symbol');
    });
  },
});
