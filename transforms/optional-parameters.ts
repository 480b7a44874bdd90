import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { union } from '../core/fragment';
import { annotationOf, is } from '../core/nodes';
import { defineTransform } from '../core/transform';
import { admitsUndefined, omissibleParameters } from './shared/parameters';

export { parser } from '../core/transform';

function removeQuestionMark(file: File, name: Node): void {
  file.edit(file.source.findToken(name.range[0], '?'), '');
}

function convert(file: File, owner: Node, parameters: readonly Node[]): void {
  const omissible = omissibleParameters(owner, parameters);
  for (const parameter of parameters) {
    if (is(parameter, 'AssignmentPattern')) {
      if (is(parameter.left, 'Identifier') && parameter.left.optional)
        removeQuestionMark(file, parameter.left);
    } else if (is(parameter, 'Identifier', 'FunctionTypeParam')) {
      const type = is(parameter, 'Identifier') ? annotationOf(parameter) : parameter.typeAnnotation;
      if (parameter.optional && !omissible.has(parameter)) {
        removeQuestionMark(file, parameter);
        if (type && !admitsUndefined(type)) file.wrap(type, (inner) => union(inner, 'undefined'));
      } else if (!parameter.optional && omissible.has(parameter)) {
        // A parameter without a name gets its `?` with its name.
        const name = is(parameter, 'Identifier') ? parameter : parameter.name;
        if (name) file.insert(name.range[0] + name.name.length, '?');
      }
    }
  }
}

export default defineTransform({
  name: 'optional-parameters',
  summary:
    'Parameters that callers may leave out in Flow become optional, in the forms that TypeScript allows',
  run(file) {
    file
      .find('FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression', 'HookDeclaration')
      .forEach(({ node }) => convert(file, node, node.params));
    file.find('FunctionTypeAnnotation', 'HookTypeAnnotation').forEach(({ node }) => {
      convert(file, node, node.params);
      if (node.rest?.optional) removeQuestionMark(file, node.rest);
    });
  },
});
