// What a declaration file exports, in Flow.
import type * as t from '@babel/types';
import { declarationsIn, nameOf, statementsOf } from './declarations';
import type { Translator } from './members';
import { exportKey, WHOLE_KEY } from './pieces';
import { meaningOf, namedValue, partsOf } from './references';
import { DEFAULT_NAME, isBlock, type Scope } from './scope';
import { textOf } from './syntax';

function exportLocal(scope: Scope, local: string, exported: string, isTypeOnly = false): void {
  const key = exportKey(exported);
  const typeName = scope.names.renamedTypes.get(local);
  const meaning = meaningOf([local], scope.translator(local).context);
  const isValue = meaning?.isValue ?? !isTypeOnly;
  const clause = (name: string): string => (name === exported ? `{${name}}` : `{${name} as ${exported}}`);
  const work = ({ context }: Translator): string[] => {
    const statements: string[] = [];
    if (isValue && namedValue([local], context) === undefined) context.lose(`\`${local}\``, 'nothing');
    else if (isValue)
      statements.push(exported === 'default' ? `export default ${local};` : `export ${clause(local)};`);
    const type = isValue ? typeName : local;
    if (type === undefined) return statements;
    if (exported === 'default' || (isValue && !context.target.has('twoNamespaces'))) {
      context.lose(
        exported === 'default' ? 'a type as the default export' : 'a type named like a value',
        'nothing',
      );
    } else if (scope.pieces.has(type) || scope.names.imports.has(type)) {
      context.uses.add(type);
      statements.push(`export type ${clause(type)};`);
    } else context.lose('a namespace of types', 'nothing');
    return statements;
  };
  scope.add(key, local, work, {
    isRoot: true,
    exports: local === exported && !typeName ? local : undefined,
  });
}

function exportFrom(
  scope: Scope,
  specifier: string,
  imported: string,
  exported: string,
  isTypeOnly: boolean,
): void {
  const { surroundings } = scope;
  const isValue = surroundings.meaningOf(specifier, imported)?.isValue ?? !isTypeOnly;
  const clause =
    imported === '*'
      ? `* as ${exported}`
      : `{${imported === exported ? imported : `${imported} as ${exported}`}}`;
  const work = ({ context }: Translator): string[] => {
    if (surroundings.canImport(specifier, imported))
      return [
        `export ${isValue || imported === '*' ? '' : 'type '}${clause} from ${JSON.stringify(specifier)};`,
      ];
    const any = context.lose(`\`${imported}\` of \`${specifier}\``);
    if (exported === 'default') return [`declare export default ${any};`];
    return [isValue ? `declare export var ${exported}: ${any};` : `export type ${exported} = ${any};`];
  };
  scope.add(exportKey(exported), exported, work, { isRoot: true });
}

function exportList(scope: Scope, { specifiers, source, exportKind }: t.ExportNamedDeclaration): void {
  for (const each of specifiers) {
    const local = each.type === 'ExportSpecifier' ? each.local.name : '*';
    const isTypeOnly =
      exportKind === 'type' || (each.type === 'ExportSpecifier' && each.exportKind === 'type');
    if (source) exportFrom(scope, source.value, local, textOf(each.exported), isTypeOnly);
    else exportLocal(scope, local, textOf(each.exported), isTypeOnly);
  }
}

/** `export =`, whose types are listed in a namespace of the same name. */
function exportWhole(scope: Scope, { expression }: t.TSExportAssignment): void {
  const parts = partsOf(expression);
  const work = ({ context }: Translator): string[] => {
    const value = namedValue(parts, context);
    return [
      `declare module.exports: ${value === undefined ? context.lose('`export =`') : `typeof ${value}`};`,
    ];
  };
  scope.add(WHOLE_KEY, parts[0] ?? '', work, { isRoot: true });
  const namespaces = (scope.groups.get(parts[0] ?? '') ?? []).filter(
    (each) => each.type === 'TSModuleDeclaration',
  );
  for (const each of namespaces.flatMap(statementsOf))
    if (each.type === 'ExportNamedDeclaration' && each.exportKind === 'type') exportList(scope, each);
}

function exportStatement(scope: Scope, statement: t.Statement, exportsAll: boolean): void {
  const names = declarationsIn(statement).flatMap((each) =>
    isBlock(each) ? [] : (nameOf(each) ?? DEFAULT_NAME),
  );
  if (statement.type === 'ExportDefaultDeclaration')
    return exportLocal(scope, names[0] ?? partsOf(statement.declaration).join('.'), 'default');
  if (statement.type === 'TSExportAssignment') return exportWhole(scope, statement);
  if (statement.type === 'ExportAllDeclaration') {
    const { value } = statement.source;
    return scope.add(exportKey(`* ${value}`), '', () => [`export * from ${JSON.stringify(value)};`], {
      isRoot: true,
    });
  }
  if (statement.type === 'ExportNamedDeclaration') exportList(scope, statement);
  if (statement.type === 'ExportNamedDeclaration' || exportsAll)
    for (const name of names) exportLocal(scope, name, name);
}

/** A declaration file without a list of exports or an `export =` exports all that it declares. */
export function addExports(scope: Scope, statements: readonly t.Statement[]): void {
  const isList = (each: t.Statement): boolean =>
    /^(TSExportAssignment|Export(Named|Default)Declaration)$/.test(each.type) &&
    declarationsIn(each).length === 0;
  const exportsAll = !statements.some(isList);
  for (const statement of statements) exportStatement(scope, statement, exportsAll);
}
