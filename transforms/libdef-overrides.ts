import type { Node } from '../core/ast';
import { isTypeScriptFunction, isTypeScriptType, isTypeScriptValue } from '../core/facts/typescript-globals';
import type { File } from '../core/file';
import { code, join, union } from '../core/fragment';
import { annotationOf, boundNames, is, isReadOnly, nameOf } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { isTypeDeclaration } from './shared/export-assignment';
import { RESERVED_WORDS } from './tables/reserved-words';

export { parser } from '../core/transform';

const NAMESPACE = 'FlowOverrides';

/** The name that a statement declares, if TypeScript declares it too. */
function clashingName(statement: Node): string | undefined {
  if (is(statement, 'DeclareVariable')) {
    return statement.declarations
      .flatMap(({ id }) => boundNames(id).map(({ name }) => name))
      .find((name) => isTypeScriptValue(name) || isTypeScriptFunction(name));
  }
  const isClass = is(statement, 'DeclareClass');
  const name = isClass || isTypeDeclaration(statement) ? nameOf(statement.id) : undefined;
  return name !== undefined && (isTypeScriptType(name) || (isClass && isTypeScriptValue(name)))
    ? name
    : undefined;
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
    'A library definition may replace a built-in in Flow but not in TypeScript, so such declarations move into a namespace',
  findings: {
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
    const names = body.map((statement) =>
      addsToFunction(file, statement) ? undefined : clashingName(statement),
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
      file.report('builtin-redeclared', statement, { name });
    });
  },
});
