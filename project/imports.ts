// Which modules a file imports.
import type { Node } from '../core/ast';
import { is, requiredLiteral } from '../core/nodes';
import type { Source } from '../core/source';
import type { Project } from './project';

const GAP = String.raw`(?:\s|/\*[^*]*\*/)*`;
const LIKELY_SPECIFIER = new RegExp(
  String.raw`\b(?:from|import|require)${GAP}(?:\(${GAP})?(['"])([^'"\n]+)\1`,
  'g',
);

/** Without parsing: all of a text's specifiers, and whatever looks like one in its comments and strings. */
export function likelySpecifiersIn(text: string): string[] {
  return Array.from(text.matchAll(LIKELY_SPECIFIER), (match) => match[2] ?? '');
}

/** The literals of imports, re-exports, `require`, `import()` and import types. */
export function specifiersIn(source: Source): Node<'Literal'>[] {
  const holders = source.nodes(
    'ImportDeclaration',
    'ExportNamedDeclaration',
    'ExportAllDeclaration',
    'DeclareExportDeclaration',
    'DeclareExportAllDeclaration',
    'ImportExpression',
    'ImportType',
  );
  return [
    ...holders.map((node) => node.source),
    ...source.nodes('ExternalModuleReference').map(({ expression }) => expression),
    ...source.nodes('CallExpression').map(requiredLiteral),
  ].filter((node) => is(node, 'Literal'));
}

/** The project's own modules among `specifiers`, each once. */
export function resolveAll(project: Project, specifiers: readonly string[], fromPath: string): string[] {
  return [...new Set(specifiers.flatMap((specifier) => project.resolve(specifier, fromPath) ?? []))];
}

/** The specifiers of a file's imports. For a file that does not parse, what seem to be. */
export function specifiersOf(project: Project, path: string): string[] {
  const source = project.sources.load(path);
  return source
    ? specifiersIn(source).map(({ value }) => String(value))
    : likelySpecifiersIn(project.sources.textOf(path) ?? '');
}

/** The project's own modules that a file imports. */
export function importsOf(project: Project, path: string): string[] {
  return resolveAll(project, specifiersOf(project, path), path);
}
