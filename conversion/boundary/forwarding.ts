import { isModuleExports } from '../../core/facts/exports';
import { requiredModule } from '../../core/facts/origin';
import { is, nameOf } from '../../core/nodes';
import type { Source } from '../../core/source';

/**
 * The declarations of a module that is another under a second name: `module.exports = require('m')`.
 * Beside `export type * from 'm'`, as Flow needs it, TypeScript would take the values for types too.
 */
export function forwardingDeclarations(source: Source): string | undefined {
  const assignments = source.nodes('AssignmentExpression');
  const [only, second] = assignments.filter(({ left }) => isModuleExports(source, left));
  const module = second ? undefined : requiredModule(source, only?.right);
  if (!module) return undefined;
  const exports = source.program.body.filter(({ type }) => type.includes('Export'));
  const passesTypes = exports.every(
    (each) => is(each, 'ExportAllDeclaration') && !each.exported && nameOf(each.source) === module.value,
  );
  return exports.length > 0 && passesTypes
    ? `import forwarded = require(${source.textOf(module)});\nexport = forwarded;\n`
    : undefined;
}
