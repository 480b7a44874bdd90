import type { Node } from '../core/ast';
import { isTypeScriptType, isTypeScriptValue } from '../core/facts/typescript-globals';
import { code } from '../core/fragment';
import { boundNames, is, nameOf } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { isTypeDeclaration } from './shared/export-assignment';

export { parser } from '../core/transform';

const NAMESPACE = 'FlowOverrides';

/** The name that a statement declares, if TypeScript declares it too. */
function clashingName(statement: Node): string | undefined {
  if (is(statement, 'DeclareVariable')) {
    return statement.declarations
      .flatMap(({ id }) => boundNames(id).map(({ name }) => name))
      .find(isTypeScriptValue);
  }
  const isClass = is(statement, 'DeclareClass');
  const name = isClass || isTypeDeclaration(statement) ? nameOf(statement.id) : undefined;
  return name !== undefined && (isTypeScriptType(name) || (isClass && isTypeScriptValue(name)))
    ? name
    : undefined;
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
    const names = body.map(clashingName);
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
