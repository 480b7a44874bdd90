// The declarations that share one name in TypeScript, as one in Flow.
import type * as t from '@babel/types';
import { applied, reactType } from './libraries';
import type { Translator } from './members';
import { meaningOf, namedType, namedValue, partsOf } from './references';
import { annotationIn, literalOf } from './syntax';

export type Declaration =
  | t.TSDeclareFunction
  | t.ClassDeclaration
  | t.VariableDeclarator
  | t.TSEnumDeclaration
  | t.TSModuleDeclaration
  | t.TSInterfaceDeclaration
  | t.TSTypeAliasDeclaration;

export const isType = ({ type }: Declaration): boolean =>
  type === 'TSInterfaceDeclaration' || type === 'TSTypeAliasDeclaration';

const only = <T extends Declaration['type']>(
  nodes: readonly t.Node[],
  type: T,
): Extract<Declaration, { type: T }>[] =>
  nodes.filter((node): node is Extract<Declaration, { type: T }> => node.type === type);

const block = (members: readonly string[]): string =>
  members.length === 0 ? '{}' : `{\n${members.map((each) => `  ${each};\n`).join('')}}`;

export function declarationsIn(statement: t.Node): Declaration[] {
  if (statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration')
    return statement.declaration ? declarationsIn(statement.declaration) : [];
  if (statement.type === 'VariableDeclaration') return statement.declarations;
  return /^(ClassDeclaration|TSDeclareFunction|TS(Enum|Module|Interface|TypeAlias)Declaration)$/.test(
    statement.type,
  )
    ? [statement as Declaration]
    : [];
}

export const statementsOf = ({ body }: t.TSModuleDeclaration): t.Statement[] =>
  body?.type === 'TSModuleBlock' ? body.body : body ? [body] : [];

export const nameOf = ({ id }: Declaration): string | undefined => partsOf(id)[0];

function typeOfVariable({ id, init }: t.VariableDeclarator, types: Translator): string {
  const annotation = id.type === 'Identifier' ? annotationIn(id.typeAnnotation) : undefined;
  if (annotation || !init) return types.of(annotation, 'out');
  const value = literalOf(init) ?? namedValue(partsOf(init), types.context)?.replace(/^/, 'typeof ');
  return value ?? types.context.lose('a constant');
}

/** The values in namespaces, as the members of an object or the statics of a class. */
function valuesIn(namespaces: readonly t.TSModuleDeclaration[], types: Translator): string[] {
  const declarations = namespaces.flatMap(statementsOf).flatMap(declarationsIn);
  return declarations.flatMap((each) => {
    if (each.type === 'VariableDeclarator') return `${nameOf(each)}: ${typeOfVariable(each, types)}`;
    if (each.type === 'TSDeclareFunction') return `${nameOf(each)}${types.signature(each, ': ', 'out')}`;
    if (isType(each)) types.context.lose(`the type \`${nameOf(each)}\` in a namespace`, 'nothing');
    return isType(each) ? [] : `${nameOf(each)}: ${types.context.lose(`\`${nameOf(each)}\` in a namespace`)}`;
  });
}

function baseOf({ superClass, superTypeParameters }: t.ClassDeclaration, types: Translator): string {
  if (!superClass) return '';
  const { context } = types;
  const parts = partsOf(superClass);
  const args = types.arguments(superTypeParameters);
  const found = context.names.imports.get(parts[0] ?? '');
  if (found?.specifier === 'react')
    return ` extends ${reactType(parts.length > 1 ? (parts.at(-1) ?? '') : found.imported, args, context)}`;
  const value = namedValue(parts, context);
  if (value === undefined)
    return ` extends ${context.lose(`the base class \`${parts.join('.')}\``, 'Object')}`;
  const needsList = args.length === 0 && meaningOf(parts, context)?.isGeneric;
  return ` extends ${needsList ? `${value}<>` : applied(value, args)}`;
}

function classOf(
  name: string,
  node: t.ClassDeclaration,
  group: readonly Declaration[],
  types: Translator,
): string {
  const merged = only(group, 'TSInterfaceDeclaration').flatMap(({ body }) => body.body);
  const statics = valuesIn(only(group, 'TSModuleDeclaration'), types).map((each) => `static ${each}`);
  return types.generic(node.typeParameters, (list) => {
    const members = [...node.body.body, ...merged].flatMap((each) =>
      types.members([each], /Method/.test(each.type) ? 'out' : 'either'),
    );
    return `declare class ${name}${list}${baseOf(node, types)} ${block([...members, ...statics])}`;
  });
}

/** Undefined for members that no enum of Flow's can have. */
function flowEnumOf(
  name: string,
  members: readonly [key: string, value: string | undefined][],
): string | undefined {
  const values = members.map(([, value]) => value);
  const isUniform = new Set(values.map((value) => value?.startsWith('"'))).size <= 1;
  const isValid = members.every(([key, value]) => /^[A-Z_$][\w$]*$/.test(key) && /^["\d]/.test(value ?? ''));
  if (!isUniform || !isValid || new Set(values).size < values.length) return undefined;
  return `enum ${name} {${members.map(([key, value]) => `${key} = ${value}`).join(', ')}}`;
}

/** Undefined where the project's Flow has no such enum. */
export function enumOf(
  name: string,
  group: readonly Declaration[],
  { context }: Translator,
): string | undefined {
  const { target, surroundings } = context;
  // An object and a union say it better, where one name can stand for both.
  const hasMethods = surroundings.wasEnum(name) || only(group, 'TSModuleDeclaration').length > 0;
  return target.hasEnums && (hasMethods || !target.has('twoNamespaces'))
    ? flowEnumOf(name, enumMembersOf(group))
    : undefined;
}

function enumMembersOf(group: readonly Declaration[]): [string, string | undefined][] {
  return only(group, 'TSEnumDeclaration')
    .flatMap(({ members }) => members)
    .map(({ id, initializer }) => [
      id.type === 'Identifier' ? id.name : (literalOf(id) ?? ''),
      literalOf(initializer),
    ]);
}

/** The statements for the value of a name. A class or an enum is its type as well. */
export function valueOf(name: string, group: readonly Declaration[], types: Translator): string[] {
  const { target } = types.context;
  const [[classNode], [variable]] = [only(group, 'ClassDeclaration'), only(group, 'VariableDeclarator')];
  if (classNode) return [classOf(name, classNode, group, types)];
  if (variable) return [`declare var ${name}: ${typeOfVariable(variable, types)};`];
  if (only(group, 'TSEnumDeclaration').length > 0) {
    const members = enumMembersOf(group).map(
      ([key, value = 'number']) => `${target.readOnly}${key}: ${value}`,
    );
    return [enumOf(name, group, types) ?? `declare var ${name}: ${target.object(members, true)};`];
  }
  const signatures = only(group, 'TSDeclareFunction').map((each) => types.signature(each, ': ', 'out'));
  const members = valuesIn(only(group, 'TSModuleDeclaration'), types);
  return signatures.length > 0 && members.length === 0
    ? signatures.map((each) => `declare function ${name}${each};`)
    : [`declare var ${name}: ${target.object([...signatures, ...members], false)};`];
}

/** What a conversion makes of an opaque type, and what people write for the same purpose. */
function isBrand(node: t.TSType): boolean {
  const [member, another] = node.type === 'TSTypeLiteral' ? node.members : [];
  const type =
    member?.type === 'TSPropertySignature' && !another ? annotationIn(member.typeAnnotation) : undefined;
  return type?.type === 'TSTypeOperator' && type.operator === 'unique';
}

function aliasOf(
  name: string,
  { typeParameters, typeAnnotation }: t.TSTypeAliasDeclaration,
  types: Translator,
): string {
  return types.generic(typeParameters, (list) => {
    const parts = typeAnnotation.type === 'TSIntersectionType' ? typeAnnotation.types : [typeAnnotation];
    if (!parts.some(isBrand)) return `type ${name}${list} = ${types.of(typeAnnotation)};`;
    const bound = parts.filter((each) => !isBrand(each)).map((each) => types.of(each));
    return `declare opaque type ${name}${list}${bound.length > 0 ? `: ${bound.join(' & ')}` : ''};`;
  });
}

function interfaceOf(name: string, nodes: readonly t.TSInterfaceDeclaration[], types: Translator): string {
  const { context } = types;
  return types.generic(nodes[0]?.typeParameters, (list) => {
    const heritage = nodes.flatMap((each) => each.extends ?? []);
    const bases = heritage.map(({ expression, typeParameters }) =>
      namedType(partsOf(expression), types.arguments(typeParameters), context),
    );
    const body = block(
      types.members(
        nodes.flatMap((each) => each.body.body),
        'either',
      ),
    );
    // Flow extends only interfaces and classes.
    return heritage.every(({ expression }) => meaningOf(partsOf(expression), context)?.isInheritable)
      ? `interface ${name}${list} ${bases.length > 0 ? `extends ${bases.join(', ')} ` : ''}${body}`
      : `type ${name}${list} = ${[...bases, `interface ${body}`].join(' & ')};`;
  });
}

/** The statement for a type that is no class. */
export function typeOf(name: string, group: readonly Declaration[], types: Translator): string {
  const [[alias], interfaces] = [
    only(group, 'TSTypeAliasDeclaration'),
    only(group, 'TSInterfaceDeclaration'),
  ];
  if (alias) return aliasOf(name, alias, types);
  if (interfaces.length > 0) return interfaceOf(name, interfaces, types);
  const values = enumMembersOf(group).map(([, value = 'number']) => value);
  return `type ${name} = ${values.join(' | ') || 'empty'};`;
}
