import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { code, join, type Part } from '../core/fragment';
import { annotationOf, is, statementOf } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { besideStatement, exportPrefixOf, implementationOf, variableOf } from './shared/ambient';
import { takesOverSignature } from './shared/declared-signature';

export { parser } from '../core/transform';

type Declared = Node<'DeclareFunction' | 'DeclareHook'>;

/** The overloads that stand right before the implementation, as TypeScript wants them all to. */
function inPlace(implementation: Node, overloads: readonly Declared[]): Set<Node> {
  const statement = statementOf(implementation);
  const siblings = is(statement.parent, 'Program', 'BlockStatement') ? statement.parent.body : [];
  const statements = new Set(overloads.map(statementOf));
  const placed = new Set<Node>();
  for (
    let index = siblings.indexOf(statement) - 1, each;
    (each = siblings[index]) && statements.has(each);
    index--
  )
    placed.add(each);
  return placed;
}

function convertOverloads(file: File, implementation: Node, overloads: readonly Declared[]): void {
  const { source } = file;
  const prefix = exportPrefixOf(implementation);
  const placed = inPlace(implementation, overloads);
  const moved: Part[] = [];
  for (const overload of overloads) {
    const statement = statementOf(overload);
    const [keyword] = source.findToken(
      statement.range[0],
      is(overload, 'DeclareHook') ? 'hook' : 'function',
    ).range;
    if (placed.has(statement)) {
      if (source.text.slice(statement.range[0], keyword) !== prefix)
        file.edit(span(statement.range[0], keyword), prefix);
    } else {
      moved.push(code`${prefix}${span(keyword, statement.range[1])}${besideStatement(file, implementation)}`);
      file.remove(statement);
    }
  }
  if (moved.length > 0) file.wrap(statementOf(implementation), (inner) => join([...moved, inner]));
}

function annotateVariable(file: File, variable: Node, overloads: readonly Declared[]): void {
  const { indent, semicolon } = file.style;
  const line = besideStatement(file, variable);
  const signatures = overloads.map(({ id }) => code`${line}${indent}${annotationOf(id) ?? ''}${semicolon}`);
  for (const overload of overloads) file.remove(overload);
  file.wrap(variable, (name) => code`${name}: {${join(signatures)}${line}}`);
}

export default defineTransform({
  name: 'declare-functions',
  summary:
    '`declare function` or `declare hook` beside an implementation becomes its signature or overloads, or the type of its variable',
  run(file) {
    const overloadsOf = new Map<Node, Declared[]>();
    file.find('DeclareFunction', 'DeclareHook').forEach(({ node }) => {
      const implementation =
        implementationOf(file, node) ?? (is(node, 'DeclareFunction') && variableOf(file, node));
      if (implementation) overloadsOf.set(implementation, [...(overloadsOf.get(implementation) ?? []), node]);
    });
    for (const [implementation, overloads] of overloadsOf) {
      const [only, second] = overloads;
      if (only && !second && !file.isDeclarationFile && takesOverSignature(file, implementation, only))
        continue;
      (is(implementation, 'Identifier') ? annotateVariable : convertOverloads)(
        file,
        implementation,
        overloads,
      );
    }
  },
});
