// The names of a declaration file or of a `declare module`, and the pieces that are made of them.
import type * as t from '@babel/types';
import { Context, type Import, type Meaning, type Names, type Surroundings } from './context';
import { declarationsIn, enumOf, isType, nameOf, statementsOf, type Declaration } from './declarations';
import { Translator } from './members';
import type { Piece, Pieces } from './pieces';
import { textOf } from './syntax';

export const DEFAULT_NAME = '$default';

function importsIn(statement: t.Statement): [string, Import][] {
  if (
    statement.type === 'TSImportEqualsDeclaration' &&
    statement.moduleReference.type === 'TSExternalModuleReference'
  )
    return [[statement.id.name, { specifier: statement.moduleReference.expression.value, imported: '=' }]];
  if (statement.type !== 'ImportDeclaration') return [];
  return statement.specifiers.map((each) => {
    const whole = each.type === 'ImportDefaultSpecifier' ? 'default' : '*';
    const imported = each.type === 'ImportSpecifier' ? textOf(each.imported) : whole;
    return [each.local.name, { specifier: statement.source.value, imported }];
  });
}

export const isBlock = (node: Declaration): node is t.TSModuleDeclaration =>
  node.type === 'TSModuleDeclaration' && (node.id.type === 'StringLiteral' || node.kind === 'global');

function meaningOfGroup(group: readonly Declaration[]): Meaning {
  const holdsValues = (node: Declaration): boolean =>
    node.type === 'TSModuleDeclaration'
      ? statementsOf(node).flatMap(declarationsIn).some(holdsValues)
      : !isType(node);
  return {
    isValue: group.some(holdsValues),
    isInheritable: group.some(
      (each) =>
        each.type === 'ClassDeclaration' || (each.type === 'TSInterfaceDeclaration' && !each.extends?.length),
    ),
    isGeneric: group.some(
      (each) => each.type !== 'TSDeclareFunction' && 'typeParameters' in each && !!each.typeParameters,
    ),
  };
}

export class Scope {
  readonly pieces: Pieces = new Map();
  readonly groups = new Map<string, Declaration[]>();
  readonly names: Names = {
    imports: new Map(),
    locals: new Map(),
    renamedTypes: new Map(),
    usedAsValue: new Set(),
  };

  constructor(
    statements: readonly t.Statement[],
    readonly surroundings: Surroundings,
  ) {
    this.names.imports = new Map(statements.flatMap(importsIn));
    for (const node of statements.flatMap(declarationsIn).filter((each) => !isBlock(each))) {
      const name = nameOf(node) ?? DEFAULT_NAME;
      this.groups.set(name, [...(this.groups.get(name) ?? []), node]);
    }
    for (const [name, group] of this.groups) {
      const meaning = meaningOfGroup(group);
      this.names.locals.set(name, meaning);
      if (meaning.isValue && this.#hasSeparateType(name, group))
        this.names.renamedTypes.set(name, `${name}$Type`);
    }
  }

  #hasSeparateType(name: string, group: readonly Declaration[]): boolean {
    if (group.some(({ type }) => type === 'TSEnumDeclaration'))
      return !enumOf(name, group, this.translator(name));
    return group.some(isType) && !group.some(({ type }) => type === 'ClassDeclaration');
  }

  translator(name: string): Translator {
    return new Translator(new Context(this.surroundings, this.names, this.surroundings.wasExact(name)));
  }

  add(key: string, name: string, work: (types: Translator) => string[], more?: Partial<Piece>): void {
    const types = this.translator(name);
    const statements = work(types);
    this.pieces.set(key, {
      name,
      statements,
      uses: [...types.context.uses],
      losses: [...types.context.losses],
      ...more,
    });
  }
}
