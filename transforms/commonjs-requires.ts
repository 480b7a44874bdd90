import type { Node } from '../core/ast';
import { originOfRequire, requiredModule } from '../core/facts/origin';
import type { File } from '../core/file';
import { code, copyOf } from '../core/fragment';
import { annotationOf, boundNames, is, pathOf } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { becomesImportEquals, isReassigned, namesCode } from './shared/commonjs';

export { parser } from '../core/transform';

function annotate(file: File, { id, init }: Node<'VariableDeclarator'>): void {
  const specifier = init && requiredModule(file.source, pathOf(init)[0]);
  const origin = originOfRequire(file.source, init);
  if (!specifier || !origin || annotationOf(id) || !namesCode(file, origin.from)) return;
  const changes = boundNames(id).some((name) => {
    const binding = file.scopes.bindingOf(name);
    return binding !== undefined && isReassigned(file, binding);
  });
  if (changes) return;
  const members = origin.path.map((name) => `.${name}`).join('');
  file.wrap(id, (pattern) => code`${pattern}: typeof import(${copyOf(specifier)})${members}`);
}

export default defineTransform({
  name: 'commonjs-requires',
  summary:
    "`const x = require('m')` becomes `import x = require('m')`, or is annotated with `typeof import('m')`",
  misses: ["A `require('m')` in the middle of an expression stays `any`."],
  run(file) {
    if (!file.source.text.includes('require')) return;
    file.find('VariableDeclarator').forEach(({ node }) => {
      const { parent } = node;
      if (!is(parent, 'VariableDeclaration')) return;
      if (becomesImportEquals(file, node))
        file.edit(span(parent.range[0], parent.range[0] + parent.kind.length), 'import');
      else if (!file.isDeclarationFile) annotate(file, node);
    });
  },
});
