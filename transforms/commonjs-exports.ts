import { basename } from 'node:path';
import type { Node } from '../core/ast';
import { exportsMemberName, isModuleExports } from '../core/facts/exports';
import type { File } from '../core/file';
import { cast, code } from '../core/fragment';
import { is, isFunction, nameOf, walk, withoutCasts } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { besideStatement } from './shared/ambient';
import { exportsValue, isEsModule } from './shared/commonjs';
import {
  canList,
  canMergeWith,
  exportedTypeStatements,
  mergedNamespace,
  unexport,
} from './shared/export-assignment';
import { ExpressionTypes } from './shared/expression-types';
import {
  canBeDeclared,
  declareMembers,
  declareMemberTypes,
  hasDeclaredMembers,
} from './shared/export-members';
import { layerOf } from './shared/spreads';

export { parser } from '../core/transform';

type Assignment = Node<'AssignmentExpression'>;
type Declared = Node<'DeclareModuleExports'>;
type FindingId =
  | 'commonjs-marked-as-module'
  | 'untyped-exports'
  | 'export-assignment-beside-types'
  | 'declared-exports'
  | 'export-type-unknown';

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

/** The file's own name, if that is free, for the value that it exports. */
function nameForValue({ source, scopes }: File): string {
  const own = basename(source.path).replace(/\..*/, '');
  const isFree = canBeDeclared(own) && own !== 'index' && scopes.named(own).length === 0;
  return isFree ? own : scopes.freeName('moduleExports');
}

/** A function or a class would take the name of its `const`. */
const mayGetName = (file: File, value: Node): boolean =>
  file.settings.namesExportedValue === true && !/Function|Class/.test(withoutCasts(value).type);

function convertWhole(
  file: File<FindingId>,
  { left, right, parent: statement }: Assignment,
  declared?: Declared,
): void {
  const { program } = file.source;
  if (declared) {
    file.wrap(right, (value) => cast(value, declared.typeAnnotation.typeAnnotation));
    file.remove(declared);
  }
  const types = exportedTypeStatements(program);
  const merges = !declared && canMergeWith(file, right, types);
  if (types.length > 0 && !merges && mayGetName(file, right) && canList(file, types)) {
    const name = nameForValue(file);
    const namespace = mergedNamespace(file, statement, name, unexport(file, types));
    file.replace(left, `const ${name}`);
    file.wrap(
      statement,
      (inner) =>
        code`${inner}${besideStatement(file, statement)}${namespace}export = ${name}${file.style.semicolon}`,
    );
    return;
  }
  file.replace(left, 'export');
  if (types.length === 0) return;
  if (merges) {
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

/** Gives importers the members that `declare module.exports` lists. Returns whether they are known. */
function convertDeclared(file: File<FindingId>, declared: Declared, alias: string): boolean {
  const { keys, isUnion } = layerOf(file, declared.typeAnnotation.typeAnnotation);
  const names = isUnion ? [] : [...(keys ?? [])].filter(canBeDeclared);
  if (names.length === 0) return false;
  declareMembers(file, names, alias);
  file.report('declared-exports', declared);
  return true;
}

/** The names and values of the object literal that is assigned, if each of its keys is written out. */
function listedMembers({ right }: Assignment): [string, Node][] | undefined {
  if (!is(right, 'ObjectExpression')) return undefined;
  const members = right.properties.map((each): [string, Node] | undefined =>
    is(each, 'Property') && !each.computed && each.kind === 'init'
      ? [nameOf(each.key) ?? '', each.value]
      : undefined,
  );
  return members.every((each) => each !== undefined) ? members : undefined;
}

/** Declares the members of `exports` for importers, and leaves the assignments as they are. Returns whether there are any. */
function convertMembers(file: File<FindingId>, first: Node, values: readonly [string, Node][]): boolean {
  const types = new ExpressionTypes(file);
  const members = new Map(
    values.filter(([name]) => canBeDeclared(name)).map(([name, value]) => [name, types.of(value)]),
  );
  if (members.size === 0) return false;
  declareMembers(file, members.keys(), declareMemberTypes(file, members));
  file.report('declared-exports', first);
  for (const guess of types.guesses) file.report('export-type-unknown', guess);
  return true;
}

/** Why `module.exports =` cannot become `export =`, if it cannot. */
function obstacleTo(
  file: File,
  last: Assignment,
  wholes: Assignment[],
  members: Assignment[],
): string | undefined {
  if (!file.settings.commonJsSyntax) return "the project's compiler does not take `export =`";
  if (!wholes.every(isTopLevel)) return '`module.exports` is not assigned by a statement of its own';
  return members.length > 0 || !isLastWord(file, last.parent)
    ? 'code that uses modules runs after the assignment'
    : undefined;
}

/** Babel leaves `export {}` in place of the last import or export of types, and a bundler then gives the file no `module`. */
function reportTypesInScript(file: File<FindingId>): void {
  const statement = file.source.program.body.find(({ type }) => /^(Import|Export|DeclareExport)/.test(type));
  if (statement && !file.settings.commonJsSyntax && !isEsModule(file))
    file.report('commonjs-marked-as-module', statement);
}

export default defineTransform<FindingId>({
  name: 'commonjs-exports',
  summary:
    '`module.exports =` becomes `export =`, with exported types in a merged namespace; `exports.x` is declared',
  findings: {
    'commonjs-marked-as-module': {
      severity: 'untranslatable',
      message:
        'This CommonJS file imports or exports types, for which Babel leaves `export {}`, and bundlers then take it for an ES module',
      hint: "Make it an ES module; or export no types, and write each imported one as `import('m').T`.",
    },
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
        'The types of these exports are declared at the end of the file, so `tsc` marks it as `__esModule`, as Babel does if it imports or exports types',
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
    // Importers get what is assigned last.
    const whole = wholes.at(-1);
    const declared = source.program.body.find((each) => is(each, 'DeclareModuleExports'));
    const first = wholes[0] ?? members[0] ?? declared;
    if (!first || source.program.body.some((each) => is(each, 'ExportAssignment'))) return;

    const isMixed = source.program.body.some(exportsValue);
    const reason = isMixed
      ? 'the file has ES exports too'
      : whole && obstacleTo(file, whole, wholes, members);
    if (whole && !reason) return convertWhole(file, whole, declared);
    const alias = file.scopes.freeName('ModuleExports');
    if (declared) file.edit(span(declared.range[0], declared.typeAnnotation.range[0] + 1), `type ${alias} =`);
    reportTypesInScript(file);
    if (!isMixed && (hasDeclaredMembers(file) || (declared && convertDeclared(file, declared, alias))))
      return;

    const listed = whole ? wholes.length === 1 && isTopLevel(whole) && listedMembers(whole) : [];
    const assigned = members
      .filter(isTopLevel)
      .map(({ left, right }): [string, Node] => [exportsMemberName(source, left) ?? '', right]);
    const isTyped = !isMixed && listed && convertMembers(file, first, [...listed, ...assigned]);
    if (!isTyped && (reason || declared))
      file.report('untyped-exports', first, { reason: reason ?? 'they are declared, but never assigned' });
  },
});
