import type { ClassNode, Node } from '../core/ast';
import { commentTypeAround } from '../core/comment-types';
import type { File } from '../core/file';
import { code } from '../core/fragment';
import { is, nameOf } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';

export { parser } from '../core/transform';

type Field = Node<'PropertyDefinition'>;

const identityOf = (member: Node): string | undefined =>
  is(member, 'PropertyDefinition', 'MethodDefinition') && !member.computed && nameOf(member.key) !== undefined
    ? `${member.static} ${nameOf(member.key)}`
    : undefined;

function isOnlyType(field: Node): field is Field {
  return (
    is(field, 'PropertyDefinition') &&
    !field.value &&
    field.typeAnnotation !== null &&
    field.decorators.length === 0 &&
    !is(field.key, 'PrivateIdentifier')
  );
}

/** A field that is all in a comment never ran, whatever the build does with the others. */
function emitsNothing({ source, settings }: File, field: Field): boolean {
  return (
    !settings.initializesBareFields ||
    field.declare ||
    Boolean(commentTypeAround(source.commentTypes, field.key))
  );
}

/** Whether the parent class gives the field a value, which a standard field without one would wipe. */
function hidesInheritedValue(file: File, { superClass }: ClassNode, field: Field): boolean {
  const target = superClass && file.facts.resolve({ source: file.source, node: superClass }, 'value');
  const parent = target?.kind === 'declaration' ? target.binding.declaration : undefined;
  if (!is(parent, 'ClassDeclaration')) return false;
  return parent.body.body.some(
    (member) =>
      is(member, 'PropertyDefinition') && member.value !== null && identityOf(member) === identityOf(field),
  );
}

/** No line break may follow `declare`, and a comment after the variance sign may bring one to the front of the field. */
function declare(file: File, field: Field): void {
  const { source } = file;
  const sign = field.variance?.range;
  const next = sign && source.nextToken(sign[1]);
  if (next && source.isMultiline(span(field.range[0], next))) file.insert(next, 'declare ');
  else file.wrap(field, (inner) => code`declare ${inner}`);
}

export default defineTransform({
  name: 'class-fields',
  summary:
    'A field with a type and no value gets `declare`, so that it emits nothing; one that repeats a member goes',
  findings: {
    'field-hides-inherited-value': {
      severity: 'approximate',
      message: 'The field `{{name}}` now emits nothing, so it keeps the value that the parent class gives it',
      hint: 'If your build reset fields without a value to `undefined`, and you rely on that, remove `declare`.',
    },
  },
  run(file) {
    if (file.isDeclarationFile) return;
    file.find('ClassDeclaration', 'ClassExpression').forEach(({ node }) => {
      const members = node.body.body;
      const isErased = (member: Node): member is Field => isOnlyType(member) && emitsNothing(file, member);
      const seen = new Set(members.filter((member) => !isErased(member)).map(identityOf));
      for (const field of members.filter(isErased)) {
        const identity = identityOf(field);
        if (identity !== undefined && seen.has(identity)) {
          file.remove(field);
        } else if (!field.declare) {
          declare(file, field);
          if (hidesInheritedValue(file, node, field)) {
            file.report('field-hides-inherited-value', field, { name: file.source.textOf(field.key) });
          }
        }
        seen.add(identity);
      }
    });
  },
});
