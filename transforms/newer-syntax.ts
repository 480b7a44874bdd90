import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { atLeast, code } from '../core/fragment';
import { is } from '../core/nodes';
import { Precedence } from '../core/precedence';
import { readsSyntaxOf, SYNTAX_VERSIONS, type Syntax } from '../core/settings';
import { defineTransform } from '../core/transform';

export { parser } from '../core/transform';

function removeLabel(file: File, element: Node): void {
  if (is(element, 'TupleTypeLabeledElement')) {
    const type = element.elementType;
    file.replace(element, element.optional ? code`${atLeast(Precedence.Primary, type)}?` : type);
  } else if (is(element, 'TupleTypeSpreadElement') && element.label) {
    file.replace(element, code`...${element.typeAnnotation}`);
  }
}

/** The syntax that a node is written with, or converted to, where that has no older spelling. */
function syntaxOf(file: File, node: Node): Syntax | undefined {
  switch (node.type) {
    case 'GenericTypeAnnotation':
      return /^String(Prefix|Suffix)$/.test(file.globalName(node.id) ?? '')
        ? 'template literal types'
        : undefined;
    case 'TemplateLiteralTypeAnnotation':
      return 'template literal types';
    case 'ObjectTypeMappedTypeProperty':
      return node.nameType ? '`as` in mapped types' : undefined;
    case 'TypeofTypeAnnotation':
      return node.typeArguments ? 'type arguments after `typeof`' : undefined;
    case 'InferTypeAnnotation':
      return node.typeParameter.bound ? 'bounds on `infer`' : undefined;
    case 'TypeParameter':
      return node.const ? '`const` type parameters' : undefined;
    default:
      return undefined;
  }
}

export default defineTransform({
  name: 'newer-syntax',
  summary:
    "Syntax that the project's Babel, Prettier or ESLint is too old to read gets its older spelling, or is reported",
  findings: {
    'syntax-too-new': {
      severity: 'untranslatable',
      message:
        "This needs {{syntax}}, of TypeScript {{version}}, which one of the project's tools cannot read",
      hint: "Upgrade Babel, Prettier and ESLint's parser to versions that read TypeScript {{version}}.",
    },
  },
  run(file) {
    const { source, settings } = file;
    if (readsSyntaxOf(settings, '`const` type parameters')) return;
    if (!readsSyntaxOf(settings, 'tuple labels'))
      file
        .find('TupleTypeLabeledElement', 'TupleTypeSpreadElement')
        .forEach(({ node }) => removeLabel(file, node));
    if (!readsSyntaxOf(settings, '`satisfies`')) {
      file.find('SatisfiesExpression').forEach(({ node }) => {
        file.edit(source.findToken(node.expression.range[1], 'satisfies'), 'as');
      });
    }
    file
      .find(
        'GenericTypeAnnotation',
        'TemplateLiteralTypeAnnotation',
        'ObjectTypeMappedTypeProperty',
        'TypeofTypeAnnotation',
        'InferTypeAnnotation',
        'TypeParameter',
      )
      .forEach(({ node }) => {
        const syntax = syntaxOf(file, node);
        if (syntax && !readsSyntaxOf(settings, syntax))
          file.report('syntax-too-new', node, { syntax, version: SYNTAX_VERSIONS[syntax].toFixed(1) });
      });
  },
});
