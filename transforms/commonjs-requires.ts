import type { Node } from '../core/ast';
import { isModuleExports } from '../core/facts/exports';
import { originOfRequire, requiredModule } from '../core/facts/origin';
import type { File } from '../core/file';
import { cast, code, copyOf, type Fragment } from '../core/fragment';
import { annotationOf, boundNames, is, pathOf } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { becomesImportEquals, isReassigned, namesCode } from './shared/commonjs';

export { parser } from '../core/transform';

/** The type of `require('m')` or of `require('m').a`, which to TypeScript are `any`. */
function typeOfRequire(file: File, value: Node | null): Fragment | undefined {
  const specifier = value && requiredModule(file.source, pathOf(value)[0]);
  const origin = originOfRequire(file.source, value);
  if (!specifier || !origin || !namesCode(file, origin.from)) return undefined;
  return code`typeof import(${copyOf(specifier)})${origin.path.map((name) => `.${name}`).join('')}`;
}

function annotate(file: File, { id, init }: Node<'VariableDeclarator'>): void {
  const type = annotationOf(id) ? undefined : typeOfRequire(file, init);
  if (!type) return;
  const changes = boundNames(id).some((name) => {
    const binding = file.scopes.bindingOf(name);
    return binding !== undefined && isReassigned(file, binding);
  });
  if (!changes) file.wrap(id, (pattern) => code`${pattern}: ${type}`);
}

/** Without a type, all that a module passes on from another would be `any` to its importers. */
function typeWhatIsPassedOn(file: File): void {
  const { source, settings } = file;
  if (!settings.commonJsSyntax || source.nodes('DeclareModuleExports').length > 0) return;
  for (const { left, right } of source.nodes('AssignmentExpression')) {
    if (!isModuleExports(source, left)) continue;
    const values = is(right, 'ObjectExpression')
      ? right.properties.flatMap((each) => (is(each, 'Property') ? each.value : []))
      : [right];
    for (const value of values) {
      const type = typeOfRequire(file, value);
      if (type) file.wrap(value, (inner) => cast(inner, type));
    }
  }
}

export default defineTransform({
  name: 'commonjs-requires',
  summary:
    "`const x = require('m')` becomes `import x = require('m')`, or is annotated with `typeof import('m')`",
  misses: [
    "A `require('m')` in the middle of an expression stays `any`, unless `module.exports` passes it on.",
  ],
  run(file) {
    if (!file.source.text.includes('require')) return;
    file.find('VariableDeclarator').forEach(({ node }) => {
      const { parent } = node;
      if (!is(parent, 'VariableDeclaration')) return;
      if (becomesImportEquals(file, node))
        file.edit(span(parent.range[0], parent.range[0] + parent.kind.length), 'import');
      else if (!file.isDeclarationFile) annotate(file, node);
    });
    typeWhatIsPassedOn(file);
  },
});
