import { basename } from 'node:path';
import type { Node } from '../core/ast';
import { exportsMemberName, isModuleExports } from '../core/facts/exports';
import type { File } from '../core/file';
import { cast, code, join, type Part } from '../core/fragment';
import { is, isFunction, nameOf, walk } from '../core/nodes';
import { defineTransform } from '../core/transform';
import { besideStatement } from './shared/ambient';
import { exportsValue } from './shared/commonjs';
import { canMergeWith, exportedTypeStatements, mergedNamespace, unexport } from './shared/export-assignment';
import { ExpressionTypes } from './shared/expression-types';
import { RESERVED_WORDS } from './tables/reserved-words';

export { parser } from '../core/transform';

type Assignment = Node<'AssignmentExpression'>;
type FindingId =
  'untyped-exports' | 'export-assignment-beside-types' | 'declared-exports' | 'export-type-unknown';

const isTopLevel = ({ parent }: Node): boolean =>
  is(parent, 'ExpressionStatement') && is(parent.parent, 'Program');

/** tsc moves `export =` to the end of the file, so nothing that runs after it may touch modules. */
function isLastWord(file: File, statement: Node): boolean {
  let touchesModules = false;
  for (const later of file.source.program.body.filter(({ range }) => range[0] >= statement.range[1])) {
    walk(later, (node) => {
      if (is(node, 'Identifier') && (node.name === 'exports' || node.name === 'require'))
        touchesModules = true;
      return !isFunction(node);
    });
  }
  return !touchesModules;
}

function convertWhole(file: File<FindingId>, { left, right, parent: statement }: Assignment): void {
  const { program } = file.source;
  const declared = program.body.find((each) => is(each, 'DeclareModuleExports'));
  if (declared) {
    file.wrap(right, (value) => cast(value, declared.typeAnnotation.typeAnnotation));
    file.remove(declared);
  }
  file.replace(left, 'export');
  const types = exportedTypeStatements(program);
  if (types.length === 0) return;
  if (!declared && canMergeWith(file, right, types)) {
    const namespace = mergedNamespace(file, statement, right.name, unexport(file, types));
    file.wrap(statement, (inner) => code`${namespace}${inner}`);
  } else {
    // Naming the value would change the JavaScript. Every compiler reads the exports correctly all the same.
    const directive =
      '// @ts-ignore TS2309 before TypeScript 7, which allows exported types beside `export =`';
    file.wrap(statement, (inner) => code`${directive}${besideStatement(file, statement)}${inner}`);
    file.report('export-assignment-beside-types', statement);
  }
}

/** Declares `exports.x` for importers, and leaves the assignments as they are. */
function declareMembers(file: File<FindingId>, assignments: readonly Assignment[]): void {
  const { source, scopes, style } = file;
  const types = new ExpressionTypes(file);
  const members = new Map<string, Part>();
  for (const { left, right } of assignments.filter(isTopLevel)) {
    const name = exportsMemberName(source, left) ?? '';
    if (!RESERVED_WORDS.has(name) && name !== '__esModule') members.set(name, types.of(right));
  }
  const [first] = assignments;
  if (!first || members.size === 0) return;

  // `export declare const x` would clash with a local `x`; a declaration from outside the module does not.
  const local = [...members.keys()].filter((name) => scopes.isTaken(name));
  for (const [name, type] of members) {
    if (!local.includes(name)) file.append(code`export declare const ${name}: ${type}${style.semicolon}`);
  }
  if (local.length > 0) {
    const alias = scopes.freeName('Exports');
    const ownName = basename(source.path).replace(/\.jsx?$/, '');
    const lines = (line: (name: string) => Part): Part =>
      join(local.map((name) => code`\n${style.indent}${line(name)}${style.semicolon}`));
    file.append(
      code`export type ${alias} = {${lines((name) => code`${name}: ${members.get(name) ?? ''}`)}\n}${style.semicolon}`,
    );
    file.append(
      code`declare module ${file.quote(`./${ownName}`)} {${lines((name) => `export const ${name}: ${alias}[${file.quote(name)}]`)}\n}`,
    );
  }
  file.report('declared-exports', first);
  for (const guess of types.guesses) file.report('export-type-unknown', guess);
}

/** `export declare const x` and `declare module './self'` from an earlier run. */
const hasDeclaredMembers = ({ source }: File): boolean =>
  source.program.body.some(
    (each) =>
      (is(each, 'DeclareModule') && nameOf(each.id)?.startsWith('./')) ||
      (is(each, 'DeclareExportDeclaration') && is(each.declaration, 'DeclareVariable')),
  );

export default defineTransform<FindingId>({
  name: 'commonjs-exports',
  summary:
    '`module.exports =` becomes `export =`, with exported types in a merged namespace; `exports.x` is declared',
  findings: {
    'untyped-exports': {
      severity: 'untranslatable',
      message: 'TypeScript does not see these CommonJS exports: {{reason}}',
      hint: 'Assign `module.exports` once, at the end of the file, as `export =`; or make the file an ES module.',
    },
    'export-assignment-beside-types': {
      severity: 'approximate',
      message:
        'This file exports types beside a value that has no local name, which needs a `@ts-ignore` before TypeScript 7',
      hint: 'Give the value a name and move the types into `declare namespace` of that name, or make the file an ES module.',
    },
    'declared-exports': {
      severity: 'approximate',
      message:
        'The types of `exports.x` are declared at the end of the file, so compilers may mark it as `__esModule`',
      hint: 'Importers that take the whole object as a default import must use `import * as`. Or make the file an ES module.',
    },
    'export-type-unknown': {
      severity: 'approximate',
      message: 'The type of this export cannot be read from the code, so importers see `any`',
      hint: 'Write its type in the declaration at the end of the file.',
    },
  },
  run(file) {
    const { source } = file;
    if (file.isDeclarationFile || !source.text.includes('exports')) return;
    const assignments = source.nodes('AssignmentExpression').filter(({ operator }) => operator === '=');
    const wholes = assignments.filter(({ left }) => isModuleExports(source, left));
    const members = assignments.filter(({ left }) => exportsMemberName(source, left) !== undefined);
    const [whole] = wholes;
    const first = whole ?? members[0];
    if (!first) return;

    const giveUp = (reason: string): void => file.report('untyped-exports', first, { reason });
    if (!file.settings.commonJsSyntax) giveUp("the project's compiler does not take `export =`");
    else if (source.program.body.some(exportsValue)) giveUp('the file has ES exports too');
    else if (!whole) return hasDeclaredMembers(file) ? undefined : declareMembers(file, members);
    else if (wholes.length > 1 || !isTopLevel(whole))
      giveUp('`module.exports` is not assigned once, by a statement of its own');
    else if (members.length > 0 || !isLastWord(file, whole.parent))
      giveUp('code that uses modules runs after the assignment');
    else convertWhole(file, whole);
  },
});
