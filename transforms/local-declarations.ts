import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { boundNames, contains, is, walk } from '../core/nodes';
import { isReference } from '../core/scope';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { implementationOf, isAmbient, variableOf } from './shared/ambient';

export { parser } from '../core/transform';

type Declared = Node<'DeclareVariable' | 'DeclareFunction' | 'DeclareClass'>;

const namesOf = (node: Declared): string[] =>
  (is(node, 'DeclareVariable')
    ? node.declarations.flatMap(({ id }) => boundNames(id))
    : node.id
      ? [node.id]
      : []
  ).map(({ name }) => name);

/** Whether it means the same at the top level: it uses no local type, and takes no name from other code. */
function canMoveOut(file: File, node: Declared): boolean {
  const { scopes } = file;
  let usesLocal = false;
  walk(node, (inner) => {
    const binding =
      is(inner, 'Identifier') && isReference(inner) ? scopes.bindingOf(inner, 'type') : undefined;
    if (binding && !is(binding.scope, 'Program') && !contains(node, binding.id)) usesLocal = true;
  });
  const isUsedElsewhere = (name: string): boolean =>
    scopes.named(name).some((use) => {
      if (!isReference(use) || contains(node.parent, use)) return false;
      const binding = scopes.bindingOf(use);
      return (
        !binding ||
        is(binding.scope, 'Program') ||
        (binding.id === use &&
          [binding.declaration, binding.declaration.parent].some(({ type }) => type.startsWith('Declare')))
      );
    });
  return !usesLocal && !namesOf(node).some(isUsedElsewhere);
}

export default defineTransform({
  name: 'local-declarations',
  summary: '`declare` inside a function, which TypeScript forbids, moves to the end of the file',
  findings: {
    'local-declaration-lost': {
      severity: 'untranslatable',
      message:
        '`{{declaration}}` cannot stand in a function in TypeScript and would mean something else outside it, so it was removed',
      hint: 'Assert the type where the name is used, or declare it at the top level.',
    },
  },
  run(file) {
    const { source } = file;
    const isLocal = ({ node }: { node: Node }): boolean =>
      is(node.parent, 'BlockStatement', 'SwitchCase', 'StaticBlock') &&
      !isAmbient(file, node) &&
      source.text.startsWith('declare', node.range[0]);

    file
      .find('DeclareTypeAlias', 'DeclareInterface', 'DeclareOpaqueType')
      .filter(isLocal)
      .forEach(({ node }) => file.removeToken(span(node.range[0], node.range[0] + 'declare'.length)));

    file
      .find('DeclareVariable', 'DeclareFunction', 'DeclareClass')
      .filter(isLocal)
      .forEach(({ node }) => {
        if (is(node, 'DeclareFunction') && (implementationOf(file, node) ?? variableOf(file, node))) return;
        file.remove(node);
        if (canMoveOut(file, node)) file.append(node);
        else
          file.report('local-declaration-lost', node, {
            declaration: source.textOf(node).replace(/\s+/g, ' '),
          });
      });
  },
});
