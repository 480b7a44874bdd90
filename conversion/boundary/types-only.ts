import { is } from '../../core/nodes';
import type { Source } from '../../core/source';

const TYPE = /^(TypeAlias|OpaqueType|InterfaceDeclaration|EmptyStatement)$/;

/** Whether a module imports, declares and exports nothing but types, so that its conversion is its declarations. */
export function holdsOnlyTypes({ program }: Source): boolean {
  return program.body.every((statement) => {
    if (is(statement, 'ImportDeclaration')) return statement.specifiers.length > 0;
    return is(statement, 'ExportNamedDeclaration')
      ? statement.exportKind === 'type'
      : TYPE.test(statement.type);
  });
}
