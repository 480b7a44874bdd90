// A TypeScript declaration file in Flow, in pieces that can each replace their older self.
import type * as t from '@babel/types';
import { Context, type Import, type Meaning, type Names, type Surroundings } from './context';
import {
  declarationsIn,
  enumOf,
  isType,
  nameOf,
  statementsOf,
  typeOf,
  valueOf,
  type Declaration,
} from './declarations';
import { Translator } from './members';
import { exportKey, moduleKey, printPieces, WHOLE_KEY, type Piece, type Pieces } from './pieces';
import { meaningOf, namedValue, partsOf } from './references';

const DEFAULT_NAME = '$default';

const textOf = (node: t.Identifier | t.StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value;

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

function importText(local: string, { specifier, imported }: Import, isValue: boolean): string {
  const from = JSON.stringify(specifier);
  if (imported === '=' && isValue) return `const ${local} = require(${from});`;
  const named = imported === local ? `{${local}}` : `{${imported} as ${local}}`;
  const clause =
    imported === '*' ? `* as ${local}` : imported === 'default' || imported === '=' ? local : named;
  return `import ${isValue || imported === '*' ? '' : 'type '}${clause} from ${from};`;
}

const isBlock = (node: Declaration): node is t.TSModuleDeclaration =>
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

class Translation {
  readonly pieces: Pieces = new Map();
  readonly #groups = new Map<string, Declaration[]>();
  readonly #names: Names = {
    imports: new Map(),
    locals: new Map(),
    renamedTypes: new Map(),
    usedAsValue: new Set(),
  };

  constructor(
    private readonly statements: readonly t.Statement[],
    private readonly surroundings: Surroundings,
    /** What it declares is global, and it exports nothing. */
    private readonly isGlobal: boolean,
  ) {
    this.#names.imports = new Map(statements.flatMap(importsIn));
    for (const node of statements.flatMap(declarationsIn).filter((each) => !isBlock(each))) {
      const name = nameOf(node) ?? DEFAULT_NAME;
      this.#groups.set(name, [...(this.#groups.get(name) ?? []), node]);
    }
    for (const [name, group] of this.#groups) {
      const meaning = meaningOfGroup(group);
      this.#names.locals.set(name, meaning);
      if (meaning.isValue && this.#hasSeparateType(name, group))
        this.#names.renamedTypes.set(name, `${name}$Type`);
    }
  }

  #hasSeparateType(name: string, group: readonly Declaration[]): boolean {
    if (group.some(({ type }) => type === 'TSEnumDeclaration'))
      return !enumOf(name, group, this.#translator(name));
    return group.some(isType) && !group.some(({ type }) => type === 'ClassDeclaration');
  }

  #translator(name: string): Translator {
    return new Translator(new Context(this.surroundings, this.#names, this.surroundings.wasExact(name)));
  }

  #add(key: string, name: string, work: (types: Translator) => string[], more?: Partial<Piece>): void {
    const types = this.#translator(name);
    const statements = work(types);
    this.pieces.set(key, {
      name,
      statements,
      uses: [...types.context.uses],
      losses: [...types.context.losses],
      ...more,
    });
  }

  #declare(name: string, group: readonly Declaration[]): void {
    const typeName = this.#names.renamedTypes.get(name);
    if (this.#names.locals.get(name)?.isValue) this.#add(name, name, (types) => valueOf(name, group, types));
    else if (group.some(isType)) this.#add(name, name, (types) => [typeOf(name, group, types)]);
    if (typeName) this.#add(typeName, name, (types) => [typeOf(typeName, group, types)]);
  }

  #exportLocal(local: string, exported: string, isTypeOnly = false): void {
    const key = exportKey(exported);
    const typeName = this.#names.renamedTypes.get(local);
    const meaning = meaningOf([local], this.#translator(local).context);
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
      } else if (this.pieces.has(type) || this.#names.imports.has(type)) {
        context.uses.add(type);
        statements.push(`export type ${clause(type)};`);
      } else context.lose('a namespace of types', 'nothing');
      return statements;
    };
    this.#add(key, local, work, {
      isRoot: true,
      exports: local === exported && !typeName ? local : undefined,
    });
  }

  #exportFrom(specifier: string, imported: string, exported: string, isTypeOnly: boolean): void {
    const { surroundings } = this;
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
    this.#add(exportKey(exported), exported, work, { isRoot: true });
  }

  #exportList({ specifiers, source, exportKind }: t.ExportNamedDeclaration): void {
    for (const each of specifiers) {
      const local = each.type === 'ExportSpecifier' ? each.local.name : '*';
      const isTypeOnly =
        exportKind === 'type' || (each.type === 'ExportSpecifier' && each.exportKind === 'type');
      if (source) this.#exportFrom(source.value, local, textOf(each.exported), isTypeOnly);
      else this.#exportLocal(local, textOf(each.exported), isTypeOnly);
    }
  }

  /** `export =`, whose types are listed in a namespace of the same name. */
  #exportWhole({ expression }: t.TSExportAssignment): void {
    const parts = partsOf(expression);
    const work = ({ context }: Translator): string[] => {
      const value = namedValue(parts, context);
      return [
        `declare module.exports: ${value === undefined ? context.lose('`export =`') : `typeof ${value}`};`,
      ];
    };
    this.#add(WHOLE_KEY, parts[0] ?? '', work, { isRoot: true });
    const namespaces = (this.#groups.get(parts[0] ?? '') ?? []).filter(
      (each) => each.type === 'TSModuleDeclaration',
    );
    for (const each of namespaces.flatMap(statementsOf))
      if (each.type === 'ExportNamedDeclaration' && each.exportKind === 'type') this.#exportList(each);
  }

  #export(statement: t.Statement, exportsAll: boolean): void {
    const names = declarationsIn(statement).flatMap((each) =>
      isBlock(each) ? [] : (nameOf(each) ?? DEFAULT_NAME),
    );
    if (statement.type === 'ExportDefaultDeclaration')
      return this.#exportLocal(names[0] ?? partsOf(statement.declaration).join('.'), 'default');
    if (statement.type === 'TSExportAssignment') return this.#exportWhole(statement);
    if (statement.type === 'ExportAllDeclaration') {
      const { value } = statement.source;
      return this.#add(exportKey(`* ${value}`), '', () => [`export * from ${JSON.stringify(value)};`], {
        isRoot: true,
      });
    }
    if (statement.type === 'ExportNamedDeclaration') this.#exportList(statement);
    if (statement.type === 'ExportNamedDeclaration' || exportsAll)
      for (const name of names) this.#exportLocal(name, name);
  }

  #declareModule(node: t.TSModuleDeclaration): void {
    const name = textOf(node.id);
    const surroundings = {
      ...this.surroundings,
      hasGlobal: (each: string) => this.#groups.has(each) || this.surroundings.hasGlobal(each),
    };
    const pieces = [...new Translation(statementsOf(node), surroundings, false).run().entries()];
    const body = printPieces(new Map(pieces), true).replace(/^(?=.)/gm, '  ');
    const losses = pieces.flatMap(([, piece]) => piece.losses);
    const statements = [`declare module ${JSON.stringify(name)} {\n${body}}`];
    this.pieces.set(moduleKey(name), { name, statements, uses: [], losses, isRoot: true });
  }

  run(): Pieces {
    const { statements, isGlobal, pieces } = this;
    for (const [name, group] of this.#groups) this.#declare(name, group);
    if (isGlobal) {
      for (const piece of pieces.values()) piece.isRoot = true;
      for (const node of statements.flatMap(declarationsIn).filter(isBlock)) this.#declareModule(node);
    } else {
      // A declaration file without a list of exports or an `export =` exports all that it declares.
      const isList = (each: t.Statement): boolean =>
        /^(TSExportAssignment|Export(Named|Default)Declaration)$/.test(each.type) &&
        declarationsIn(each).length === 0;
      for (const statement of statements) this.#export(statement, !statements.some(isList));
    }
    const imports = [...this.#names.imports].map(([name, found]): [string, Piece] => {
      const statement = importText(name, found, this.#names.usedAsValue.has(name));
      return [name, { name, statements: [statement], uses: [], losses: [] }];
    });
    return new Map([...imports, ...pieces]);
  }
}

/** Throws a SyntaxError for a text that is not TypeScript. */
export function translate(declarations: string, surroundings: Surroundings, isGlobal: boolean): Pieces {
  const { parse } = require('@babel/parser') as typeof import('@babel/parser');
  const { body } = parse(declarations, {
    sourceType: 'module',
    plugins: [['typescript', { dts: true }], 'decoratorAutoAccessors'],
    attachComment: false,
    errorRecovery: true,
  }).program;
  const unwrapped = (each: t.Statement): t.Statement[] =>
    each.type === 'TSModuleDeclaration' && each.kind === 'global' ? statementsOf(each) : [each];
  return new Translation(isGlobal ? body.flatMap(unwrapped) : body, surroundings, isGlobal).run();
}
