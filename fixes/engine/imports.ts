import * as ts from '../compiler/typescript';
import { quoted } from '../../core/style';
import type { Edit, TypeImport } from '../repair';
import { insert } from '../syntax/edits';
import { linesOf, styleOf } from '../syntax/style';

const bindingOf = ({ exported, local }: TypeImport): string =>
  exported === local ? local : `${exported} as ${local}`;

/** The last name in the file's own `import type {...}` from a module. */
function lastTypeImportedFrom(file: ts.SourceFile, specifier: string): ts.ImportSpecifier | undefined {
  for (const { moduleSpecifier, importClause } of file.statements.filter(ts.isImportDeclaration)) {
    const bindings =
      importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword ? importClause.namedBindings : undefined;
    if (bindings && ts.isNamedImports(bindings) && (moduleSpecifier as ts.StringLiteral).text === specifier)
      return bindings.elements.at(-1);
  }
  return undefined;
}

const isRelative = (statement: string): boolean => /['"]\.\.?[/'"]/.test(statement);

/** Those from packages go below the last import of a package, as linters of import order want. */
function addStatements(file: ts.SourceFile, statements: readonly string[]): Edit {
  const lines = linesOf(file);
  const isImport = (node: ts.Node): boolean =>
    ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node);
  const isDirective = (node: ts.Node): boolean =>
    ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);
  const lastPackage = statements.some(isRelative)
    ? undefined
    : file.statements.findLast((node) => isImport(node) && !isRelative(node.getText()));
  const last = lastPackage ?? file.statements.findLast(isImport) ?? file.statements.findLast(isDirective);
  const newline = lines.newlineAt(last?.end ?? 0);
  if (last) {
    const end = ts.getTrailingCommentRanges(file.text, last.end)?.at(-1)?.end ?? last.end;
    return insert(end, statements.map((statement) => newline + statement).join(''));
  }
  // Below the file's header, and above the comments that belong to its first statement.
  const header = file.text.slice(0, file.statements[0]?.getStart() ?? 0);
  const comments = ts.getLeadingCommentRanges(file.text, 0) ?? [];
  const gap = [...header.matchAll(/\n[ \t]*\r?\n|^#!.*\r?\n/g)]
    .map((match) => match.index + match[0].length)
    .findLast((offset) => !comments.some(({ pos, end }) => pos < offset && offset < end));
  return insert(gap ?? 0, statements.join(newline) + newline + newline);
}

/** Adds type-only imports to a file, each once, and to the import that it has from that module if there is one. */
export function importEdits(file: ts.SourceFile, needed: readonly TypeImport[]): Edit[] {
  const style = styleOf(file);
  const edits: Edit[] = [];
  const statements: string[] = [];
  for (const specifier of [...new Set(needed.map((need) => need.specifier))].sort()) {
    const fromModule = needed.filter((need) => need.specifier === specifier);
    const add = (clause: string): unknown =>
      statements.push(`import type ${clause} from ${quoted(specifier, style)}${style.semicolon}`);
    const defaultImport = fromModule.find(({ exported }) => exported === 'default');
    if (defaultImport) add(defaultImport.local);
    const names = [
      ...new Set(fromModule.filter(({ exported }) => exported !== 'default').map(bindingOf)),
    ].sort();
    const last = lastTypeImportedFrom(file, specifier);
    if (last) {
      const gap = /\r?\n[ \t]*$/.exec(file.text.slice(last.pos, last.getStart()))?.[0] ?? ' ';
      edits.push(insert(last.end, names.map((name) => `,${gap}${name}`).join('')));
    } else if (names.length > 0) add(`{${style.braceSpace}${names.join(', ')}${style.braceSpace}}`);
  }
  const groups = file.statements.some(ts.isImportDeclaration)
    ? [statements.filter((each) => !isRelative(each)), statements.filter(isRelative)]
    : [statements];
  return [...edits, ...groups.filter((group) => group.length > 0).map((group) => addStatements(file, group))];
}
