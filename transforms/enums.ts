import type { Node } from '../core/ast';
import { isTypeScriptPath } from '../core/extension';
import type { File } from '../core/file';
import { code, join, type Part } from '../core/fragment';
import { is, isExported, nameOf, statementOf } from '../core/nodes';
import { isInType } from '../core/scope';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { besideStatement, declareAt, isAmbient } from './shared/ambient';
import { ENUM_METHODS, methodSignatures, printMethods, type EnumFacts } from './shared/enum-methods';
import { removeItems } from './shared/members';

export { parser } from '../core/transform';

type Enum = Node<'EnumDeclaration' | 'DeclareEnum'>;

function factsOf({ id, body }: Enum): EnumFacts {
  const written = /^Enum(Number|Boolean|BigInt)Member$/.exec(body.members[0]?.type ?? '')?.[1]?.toLowerCase();
  return {
    name: id.name,
    members: body.members.map((each) => each.id.name),
    representation: body.explicitType ?? written ?? 'string',
  };
}

/** An enum that stays in its file, and of which only members are read, can do without its methods. */
function needsMethods(file: File, node: Enum): boolean {
  const binding = file.scopes.bindingOf(node.id);
  const readsMember = (reference: Node): boolean =>
    is(reference.parent, 'MatchMemberPattern') ||
    (is(reference.parent, 'MemberExpression') && !ENUM_METHODS.has(nameOf(reference.parent.property) ?? ''));
  const uses = binding ? file.scopes.referencesTo(binding).filter((each) => !isInType(each)) : [];
  return isExported(node) || is(node, 'DeclareEnum') || !uses.every(readsMember);
}

/** Removes `of string` and the `...` of unknown members. */
function removeFlowSyntax(file: File, { id, body }: Enum): void {
  const { source } = file;
  const brace = source.findToken(id.range[1], '{');
  if (body.explicitType) file.edit(span(id.range[1], source.previousTokenEnd(brace.range[0])), '');
  if (!body.hasUnknownMembers) return;
  const ellipsis = source.findToken(body.members.at(-1)?.range[1] ?? brace.range[1], '...');
  removeItems(file, [...body.members, ellipsis], new Set([ellipsis]));
}

/** The statements to follow an `enum`: the types of its methods, and the methods, out of sight of `Object.keys`. */
function asEnum(file: File, node: Enum, facts: EnumFacts, prefix: string, line: string): Part[] {
  const { indent, semicolon } = file.style;
  for (const member of node.body.members) {
    if (is(member, 'EnumDefaultedMember'))
      file.wrap(member, (name) => code`${name} = ${file.quote(member.id.name)}`);
  }
  if (is(node, 'EnumDeclaration') && file.isDeclarationFile)
    file.wrap(node, (inner) => code`declare ${inner}`);
  if (!needsMethods(file, node)) return [];
  const functions = methodSignatures(facts).map(
    (signature) => `${line}${indent}function ${signature}${semicolon}`,
  );
  const types = `${prefix}${declareAt(node)}namespace ${facts.name} {${functions.join('')}${line}}`;
  if (is(node, 'DeclareEnum') || isAmbient(file, node)) return [types];
  return [
    types,
    `Object.setPrototypeOf(${facts.name}, ${printMethods(file, facts).replaceAll('\n', line)})${semicolon}`,
  ];
}

/** TypeScript's enums hold only strings and numbers, and take methods only at the top level: the rest become objects. */
function asObject(file: File, node: Enum, facts: EnumFacts, prefix: string, line: string): Part[] {
  const { source, style } = file;
  const { name, representation } = facts;
  const isDeclared = is(node, 'DeclareEnum') || isAmbient(file, node);
  const values = node.body.members.map((each) =>
    is(each, 'EnumDefaultedMember')
      ? representation === 'symbol'
        ? undefined
        : file.quote(each.id.name)
      : source.textOf(each.init),
  );
  const type = representation === 'symbol' ? 'symbol' : values.join(' | ') || 'never';
  node.body.members.forEach((member, index) => {
    const value = values[index] ?? (isDeclared ? 'symbol' : `Symbol(${file.quote(member.id.name)})`);
    file.replace(member, `${isDeclared ? 'readonly ' : ''}${member.id.name}: ${value}`);
  });
  const head = span(source.findToken(node.range[0], 'enum').range[0], node.id.range[1]);
  const methods = `{${methodSignatures(facts)
    .map((each) => `${line}${style.indent}${each}${style.semicolon}`)
    .join('')}${line}}`;
  const alias = `${prefix}type ${name} = ${type}${style.semicolon}`;
  if (isDeclared) {
    file.edit(head, `${is(node, 'EnumDeclaration') ? 'declare ' : ''}const ${name}:`);
    file.wrap(node, (inner) => code`${inner} & ${methods}${style.semicolon}`);
    return [alias];
  }
  const members = `{${facts.members.map((each, index) => `${line}${style.indent}readonly ${each}: ${values[index] ?? 'symbol'}${style.semicolon}`).join('')}`;
  file.edit(head, `const ${name}: ${members}${methods.slice(1)} = Object.setPrototypeOf(`);
  file.edit(
    span(
      source.previousTokenEnd(source.findToken(node.id.range[1], '{').range[0]),
      source.findToken(node.id.range[1], '{').range[0],
    ),
    '',
  );
  file.wrap(
    node,
    (inner) => code`${inner}, ${printMethods(file, facts).replaceAll('\n', line)})${style.semicolon}`,
  );
  return [alias];
}

/** TypeScript's own enum, from an earlier run: it has its methods already, or the form that only TypeScript allows. */
function isConverted(file: File, node: Enum): boolean {
  const hasMethods = file.scopes
    .lookupAll(node.id.name, node.parent)
    .some(({ kind }) => kind === 'namespace');
  return hasMethods || node.const === true || isTypeScriptPath(file.source.path);
}

export default defineTransform({
  name: 'enums',
  summary: 'An `enum` keeps its values and gets `cast`, `isValid`, `members` and `getName`',
  misses: [
    'Enums of booleans, symbols and bigints, and enums with methods inside a function, become objects, whose members are not types.',
  ],
  findings: {
    'enum-syntax': {
      severity: 'info',
      message: 'The enum `{{name}}` no longer uses flow-enums-runtime',
      hint: 'Its values and methods are as before. It is no longer frozen, and `Object.keys` now lists its members.',
    },
    'enum-unknown-members': {
      severity: 'approximate',
      message: 'TypeScript cannot say that `{{name}}` has unknown members',
      hint: 'Keep the `default` case in each `switch` over it.',
    },
  },
  run(file) {
    file
      .find('EnumDeclaration', 'DeclareEnum')
      .filter(({ node }) => !isConverted(file, node))
      .forEach(({ node }) => {
        const facts = factsOf(node);
        const { name } = facts;
        const statement = statementOf(node);
        const isDefault = is(statement, 'ExportDefaultDeclaration');
        const isTopLevel = is(statement.parent, 'Program') || isAmbient(file, node);
        const fitsEnum =
          /^(string|number)$/.test(facts.representation) && (isTopLevel || !needsMethods(file, node));
        const line = besideStatement(file, statement);
        const prefix = statement === node || isDefault ? '' : 'export ';

        removeFlowSyntax(file, node);
        const after = (fitsEnum ? asEnum : asObject)(file, node, facts, prefix, line);
        if (isDefault) {
          file.edit(span(statement.range[0], node.range[0]), '');
          after.push(`export default ${name}${file.style.semicolon}`);
        }
        if (after.length > 0) file.wrap(statement, (inner) => join([inner, ...after], line));
        if (is(node, 'EnumDeclaration')) file.report('enum-syntax', node, { name });
        if (node.body.hasUnknownMembers) file.report('enum-unknown-members', node, { name });
      });
  },
});
