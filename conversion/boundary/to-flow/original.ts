// The statements of a generated `.js.flow` that are still as the module's author wrote them in Flow.
import type { Node } from '../../../core/ast';
import { exportsMemberName, exportsOf, isModuleExports } from '../../../core/facts/exports';
import { is, nameOf, pathOf, walk } from '../../../core/nodes';
import { isReference } from '../../../core/scope';
import type { Source } from '../../../core/source';
import { span } from '../../../core/text';
import { DIVIDER } from '../../../project/marker';
import { exportKey, moduleKey, WHOLE_KEY } from './pieces';

export interface Original {
  /** As a translation's pieces have them. */
  keys: string[];
  text: string;
  uses: string[];
}

function topStatementOf(node: Node): Node {
  return is(node.parent, 'Program') ? node : topStatementOf(node.parent);
}

function usesOf(statement: Node): string[] {
  const names = new Set<string>();
  walk(statement, (node) => {
    if (is(node, 'Identifier', 'JSXIdentifier') && isReference(node)) names.add(node.name);
    if (is(node, 'JSXElement', 'JSXFragment')) names.add('React');
  });
  return [...names];
}

/** Each imported name by itself, since a translation may take the place of one. */
function importsOf(source: Source, statement: Node<'ImportDeclaration'>): Original[] {
  const kind = statement.importKind === 'value' || !statement.importKind ? '' : `${statement.importKind} `;
  return statement.specifiers.map((each) => {
    const clause = is(each, 'ImportSpecifier') ? `{${source.textOf(each)}}` : source.textOf(each);
    const text = `import ${kind}${clause} from ${source.textOf(statement.source)};`;
    return { keys: [each.local.name], text, uses: [] };
  });
}

/** The keys that no binding and no named export gives. */
function otherKeysOf(source: Source, statement: Node): string[] {
  if (is(statement, 'DeclareModule')) return [moduleKey(nameOf(statement.id) ?? '')];
  if (is(statement, 'DeclareModuleExports')) return [WHOLE_KEY];
  if (is(statement, 'ExportAllDeclaration') && statement.exported)
    return [exportKey(nameOf(statement.exported) ?? '')];
  if (is(statement, 'ExportAllDeclaration', 'DeclareExportAllDeclaration'))
    return [exportKey(`* ${String(statement.source.value)}`)];
  if (is(statement, 'ExportNamedDeclaration', 'DeclareExportDeclaration'))
    return statement.specifiers.map(({ exported }) => exportKey(nameOf(exported) ?? ''));
  if (!is(statement, 'ExpressionStatement') || !is(statement.expression, 'AssignmentExpression')) return [];
  const { left } = statement.expression;
  if (isModuleExports(source, left)) return [WHOLE_KEY];
  return exportsMemberName(source, left) === undefined ? [nameOf(pathOf(left)[0]) ?? ''] : [];
}

export function originalsIn(source: Source): Original[] {
  const keys = new Map(source.program.body.map((each) => [each, new Set(otherKeysOf(source, each))]));
  for (const [name, bindings] of source.scopes.bindingsOf(source.program))
    for (const { declaration } of bindings) keys.get(topStatementOf(declaration))?.add(name);
  for (const [name, value] of exportsOf(source).named)
    if (!('from' in value)) keys.get(topStatementOf(value))?.add(exportKey(name));

  const end =
    source.comments.find((comment) => source.textOf(comment).trim() === DIVIDER)?.range[0] ?? Infinity;
  return source.program.body
    .filter(({ range }) => range[0] < end)
    .flatMap((statement) => {
      if (is(statement, 'ImportDeclaration')) return importsOf(source, statement);
      const [start] = statement.range;
      // They may hold a suppression.
      const comments = source
        .commentsIn(span(source.previousTokenEnd(start), start))
        .filter(({ value }) => !/@(flow|generated)\b|^\s*flowlint /.test(value));
      const text = [...comments, statement].map((each) => source.textOf(each)).join('\n');
      return { keys: [...(keys.get(statement) ?? [])], text, uses: usesOf(statement) };
    });
}
