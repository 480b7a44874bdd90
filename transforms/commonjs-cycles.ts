import type { Node } from '../core/ast';
import { withExtension } from '../core/extension';
import { exportsOf } from '../core/facts/exports';
import type { Facts } from '../core/facts/facts';
import type { File } from '../core/file';
import { code, copyOf } from '../core/fragment';
import { annotationOf, is, nameOf, pathOf, walk } from '../core/nodes';
import type { Source } from '../core/source';
import { defineTransform } from '../core/transform';
import { removeItems } from './shared/members';

export { parser } from '../core/transform';

interface Use {
  name: Node;
  from: string;
  /** Missing where the type is written `import('m').T` already. */
  specifier?: Node<'ImportSpecifier'>;
}

function useOf({ scopes }: Source, name: Node): Use | undefined {
  const [root] = pathOf(name);
  if (is(root, 'ImportType')) return { name, from: String(root.source.value) };
  const specifier = scopes.bindingOf(name, 'type')?.declaration;
  const statement = specifier?.parent;
  return is(specifier, 'ImportSpecifier') &&
    is(statement, 'ImportDeclaration') &&
    statement.importKind === 'type'
    ? { name, from: String(statement.source.value), specifier }
    : undefined;
}

/** To import a name from `export = x`, TypeScript works out the type of `x`, and so these types of other modules. */
function usesInExportedType(source: Source): Use[] {
  const { assigned, named } = exportsOf(source);
  const type = assigned && named.size > 0 ? annotationOf(source.scopes.bindingOf(assigned)?.id) : undefined;
  const uses: Use[] = [];
  if (!type) return uses;
  walk(type, (node) => {
    const use = is(node, 'GenericTypeAnnotation') && useOf(source, node.id);
    if (use) uses.push(use);
    // Members and signatures can wait.
    return !is(node, 'ObjectTypeAnnotation', 'FunctionTypeAnnotation');
  });
  return uses;
}

const isSameModule = (a: string, b: string): boolean => withExtension(a, '.ts') === withExtension(b, '.ts');

function leadsTo(facts: Facts, source: Source, { from }: Use, path: string, seen: Set<string>): boolean {
  const module = facts.moduleOf(source, from);
  if (!module || seen.has(module.path)) return false;
  seen.add(module.path);
  return (
    isSameModule(module.path, path) ||
    usesInExportedType(module).some((use) => leadsTo(facts, module, use, path, seen))
  );
}

function removeUnusedImports(file: File, inlined: readonly Use[]): void {
  const { scopes } = file;
  const isUnused = ({ local }: Node<'ImportSpecifier'>): boolean => {
    const binding = scopes.bindingOf(local, 'type');
    const references = binding ? scopes.referencesTo(binding) : [];
    return references.every((each) => inlined.some(({ name }) => name === each));
  };
  const unused = new Set<Node>(inlined.flatMap(({ specifier }) => specifier ?? []).filter(isUnused));
  file.find('ImportDeclaration').forEach(({ node }) => {
    if (!node.specifiers.some((each) => unused.has(each))) return;
    const named = node.specifiers.filter((each) => is(each, 'ImportSpecifier'));
    if (node.specifiers.every((each) => unused.has(each))) file.remove(node);
    else if (named.length === node.specifiers.length) removeItems(file, named, unused);
  });
}

export default defineTransform({
  name: 'commonjs-cycles',
  summary:
    "Where CommonJS modules annotate what they export with each other's types, which TypeScript finds circular, those are written `import('m').T`",
  run(file) {
    const { facts, source } = file;
    if (!file.settings.commonJsSyntax || !source.text.includes('module.exports')) return;
    const circular = usesInExportedType(source).filter(
      (use) => use.specifier && leadsTo(facts, source, use, source.path, new Set()),
    );
    for (const { name, specifier } of circular) {
      if (!specifier || !is(specifier.parent, 'ImportDeclaration')) continue;
      const module = copyOf(specifier.parent.source);
      file.wrap(name, () => code`import(${module}).${nameOf(specifier.imported) ?? ''}`);
    }
    if (circular.length > 0) removeUnusedImports(file, circular);
  },
});
