import { basename } from 'node:path';
import type { Node } from '../core/ast';
import { isTypeScriptFunction, isTypeScriptType, isTypeScriptValue } from '../core/facts/typescript-globals';
import type { File } from '../core/file';
import { code, join, union } from '../core/fragment';
import { annotationOf, boundNames, is, isReadOnly, nameOf } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { isTypeDeclaration, nameOfDeclaration } from './shared/export-assignment';
import { RESERVED_WORDS } from './tables/reserved-words';

export { parser } from '../core/transform';

const NAMESPACE = 'FlowOverrides';

/** The name that a statement declares, if TypeScript declares it too. */
function clashingName(statement: Node): string | undefined {
  if (is(statement, 'DeclareVariable')) {
    return statement.declarations
      .flatMap(({ id }) => boundNames(id).map(({ name }) => name))
      .find((name) => name === 'globalThis' || isTypeScriptValue(name) || isTypeScriptFunction(name));
  }
  const isClass = is(statement, 'DeclareClass');
  const name = isClass || isTypeDeclaration(statement) ? nameOf(statement.id) : undefined;
  return name !== undefined && (isTypeScriptType(name) || (isClass && isTypeScriptValue(name)))
    ? name
    : undefined;
}

const stemOf = (path: string): string => path.replace(/\.(d\.ts|js(\.flow)?)$/, '');

const TYPES = /^(Declare)?(Class|TypeAlias|OpaqueType|Interface(Declaration)?)$/;

/** Whether TypeScript refuses two global declarations of one name. An interface merges with a class or another. */
function collide(own: Node, other: Node): boolean {
  const kinds = [own.type, other.type];
  if (kinds.every((kind) => TYPES.test(kind)))
    return kinds.some((kind) => /Alias|Opaque/.test(kind)) || kinds.every((kind) => kind === 'DeclareClass');
  return kinds.every((kind) => /^Declare(Variable|Class)$/.test(kind));
}

/** The name that a statement declares and the other library definition that keeps it, if there is one. */
function repeatedIn({ facts, source }: File, statement: Node): { name: string; path: string } | undefined {
  const [only, second] = is(statement, 'DeclareVariable') ? statement.declarations : [];
  const name = only ? !second && nameOf(only.id) : nameOfDeclaration(statement);
  const keeper = name ? facts.modules?.libdefOf(name) : undefined;
  if (!name || !keeper || stemOf(keeper.path) === stemOf(source.path)) return undefined;
  const clashes = keeper.scopes.lookupAll(name, keeper.program).some(({ declaration }) => {
    const other = is(declaration, 'VariableDeclarator') ? declaration.parent : declaration;
    const isSameVar =
      is(statement, 'DeclareVariable') &&
      statement.kind === 'var' &&
      keeper.textOf(other) === source.textOf(statement);
    return collide(statement, other) && !isSameVar;
  });
  return clashes ? { name, path: basename(keeper.path) } : undefined;
}

/** A variable cannot replace a built-in function, but its properties can join that in a namespace. Returns whether they did. */
function addsToFunction(file: File, statement: Node): boolean {
  const [only, second] = is(statement, 'DeclareVariable') ? statement.declarations : [];
  const [name = '', type] = [nameOf(only?.id), annotationOf(only?.id)];
  if (
    second ||
    !isTypeScriptFunction(name) ||
    !is(type, 'ObjectTypeAnnotation') ||
    type.properties.length === 0
  )
    return false;
  const members = type.properties.map((each) => {
    if (
      !is(each, 'ObjectTypeProperty') ||
      !is(each.key, 'Identifier') ||
      each.kind !== 'init' ||
      RESERVED_WORDS.has(each.key.name)
    )
      return undefined;
    if (each.method) return code`function ${each}`;
    return code`${isReadOnly(each.variance) ? 'const' : 'let'} ${each.key}: ${each.optional ? union(each.value, 'undefined') : each.value}`;
  });
  if (!members.every((each) => each !== undefined)) return false;
  const { indent, semicolon } = file.style;
  file.replace(
    statement,
    code`declare namespace ${name} {${join(members.map((each) => code`\n${indent}${each}${semicolon}`))}\n}`,
  );
  return true;
}

export default defineTransform({
  name: 'libdef-overrides',
  summary:
    "A library definition may replace a built-in or another's global in Flow but not in TypeScript, so such declarations move into a namespace",
  findings: {
    'global-redeclared': {
      severity: 'approximate',
      message: `\`{{path}}\` declares \`{{name}}\` too and that is what code now gets; this one became \`${NAMESPACE}.{{name}}\``,
      hint: 'Keep the one that is meant as the global, and delete the other.',
    },
    'builtin-redeclared': {
      severity: 'approximate',
      message: `TypeScript has its own \`{{name}}\` and that is what code now gets; this one became \`${NAMESPACE}.{{name}}\``,
      hint: 'Delete it, or move the members that TypeScript lacks to a global `interface` of the same name.',
    },
  },
  run(file) {
    if (!file.isLibdef || !file.isDeclarationFile) return;
    const { source } = file;
    const { body } = source.program;
    const repeats = body.map((statement) =>
      clashingName(statement) ? undefined : repeatedIn(file, statement),
    );
    const names = body.map((statement, index) =>
      addsToFunction(file, statement) ? undefined : (clashingName(statement) ?? repeats[index]?.name),
    );
    body.forEach((statement, index) => {
      const name = names[index];
      if (name === undefined) return;
      const [start] = statement.range;
      if (source.text.startsWith('declare', start)) file.removeToken(span(start, start + 'declare'.length));
      // Neighbours share a block, and nothing is indented, so that their lines stay as they are.
      const open = names[index - 1] === undefined ? `declare namespace ${NAMESPACE} {\n` : '';
      const close = names[index + 1] === undefined ? '\n}' : '';
      file.wrap(statement, (inner) => code`${open}${inner}${close}`);
      const repeat = repeats[index];
      file.report(repeat ? 'global-redeclared' : 'builtin-redeclared', statement, repeat ?? { name });
    });
  },
});
