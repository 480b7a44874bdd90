import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { closest, is, isReadOnly } from '../core/nodes';
import { readsSyntaxOf } from '../core/settings';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { isEmptyObject, membersToSplitOff } from './shared/members';
import { usesOf } from './shared/names';

export { parser } from '../core/transform';

const KEYWORDS: Partial<Record<string, string>> = { plus: 'out ', minus: 'in ' };

/** TypeScript takes `in` and `out` on classes, interfaces, and aliases that stay an object or a function type. */
function acceptsVariance(file: File, owner: Node): boolean {
  if (!readsSyntaxOf(file.settings, '`in` and `out`')) return false;
  if (is(owner, 'TypeAlias', 'DeclareTypeAlias')) {
    const { right } = owner;
    if (!is(right, 'ObjectTypeAnnotation')) return is(right, 'FunctionTypeAnnotation');
    const hasSpread = right.properties.some((each) => is(each, 'ObjectTypeSpreadProperty'));
    return !hasSpread && !isEmptyObject(right) && membersToSplitOff(file, right).length === 0;
  }
  return is(
    owner,
    'ClassDeclaration',
    'ClassExpression',
    'DeclareClass',
    'InterfaceDeclaration',
    'DeclareInterface',
  );
}

/** TypeScript measures the variance of a parameter that is used, so only on any other does the mark decide. */
const wouldTightenApi = (file: File, parameter: Node<'TypeParameter'>): boolean =>
  file.settings.publishedWithoutVariance === true &&
  usesOf(file, parameter).every((use) => closest(use, 'ClassImplements'));

export default defineTransform({
  name: 'variance',
  summary: '`+p` becomes `readonly p`; `<+T, -U>` becomes `<out T, in U>` where TypeScript accepts that',
  findings: {
    'variance-dropped': {
      severity: 'approximate',
      message:
        'Nothing uses `{{name}}`, and the declarations that this package published had no variance on it, so any two of its instances still fit each other',
      hint: 'Write `{{keyword}} {{name}}` to check it as Flow did. TypeScript code that uses the package may then get errors.',
    },
    'write-only-property': {
      severity: 'untranslatable',
      message: 'TypeScript has no write-only properties, so this one can now be read',
      hint: 'Use a setter or a method if reading it must stay an error.',
    },
  },
  run(file) {
    file.find('Variance').forEach(({ node }) => {
      const { parent } = node;
      // No line break may follow a modifier, so whatever follows the sign goes before it.
      const sign = span(node.range[0], file.source.nextToken(node.range[1]));
      if (is(parent, 'TypeParameter')) {
        const keyword = acceptsVariance(file, parent.parent.parent) ? KEYWORDS[node.kind] : '';
        if (keyword !== '' && wouldTightenApi(file, parent)) {
          file.edit(sign, '');
          const written = (keyword ?? file.source.textOf(node)).trim();
          file.report('variance-dropped', node, { name: parent.name, keyword: written });
        } else if (keyword !== undefined) file.edit(sign, keyword);
      } else if (!isReadOnly(node)) {
        file.removeToken(node);
        file.report('write-only-property', node);
      } else if (is(parent, 'TupleTypeLabeledElement')) {
        // A tuple is read-only as a whole.
        file.removeToken(node);
      } else if (node.kind === 'plus') {
        file.edit(sign, 'readonly ');
      }
    });
  },
});
