// Statements that are spelled differently in the output, and provably do the same.
import { erase } from './erase';
import { child, children, descendants, isNamed, type Tree } from './tree';

const isImport = (node: Tree | undefined): node is Tree => node?.type === 'ImportDeclaration';
const moduleOf = (node: Tree): unknown => child(node, 'source')?.value;

/** A module runs once, so `import 'm'` right after another import of it adds nothing. */
function loadsAgain(statement: Tree, previous: Tree | undefined): boolean {
  const isBare = isImport(statement) && children(statement, 'specifiers').length === 0;
  return isBare && isImport(previous) && moduleOf(previous) === moduleOf(statement);
}

/** `const a = value; export = a;` as `export = value`, where nothing else uses `a` and it names no function. */
function withValueInPlace(statements: Tree[]): Tree[] {
  const index = statements.findIndex(({ type }) => type.endsWith('ExportAssignment'));
  const [declared, exported] = [statements[index - 1], statements[index]];
  const [declarator, other] = declared?.kind === 'const' ? children(declared, 'declarations') : [];
  const value = declarator && child(declarator, 'init');
  if (!exported || !declarator || !value || other || /Function|Class/.test(erase(value).type))
    return statements;
  const { name } = declarator.id as Tree;
  if (!isNamed(child(exported, 'expression'), name)) return statements;
  const uses = statements.flatMap((each) => descendants(each)).filter((each) => isNamed(each, name));
  return uses.length === 2
    ? statements.toSpliced(index - 1, 2, { ...exported, expression: value })
    : statements;
}

const withoutRepeatedImports = (statements: Tree[]): Tree[] =>
  statements.filter((statement, index) => !loadsAgain(statement, statements[index - 1]));

/** The statements of two programs, with the differences evened out that change nothing. */
export function evenedStatements(before: Tree[], after: Tree[]): [Tree[], Tree[]] {
  const [left, right] = [withoutRepeatedImports(before), withoutRepeatedImports(after)];
  return [left, right.length > left.length ? withValueInPlace(right) : right];
}
