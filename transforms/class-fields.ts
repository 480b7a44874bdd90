import type { ClassNode, Node } from '../core/ast';
import { commentTypeAround } from '../core/comment-types';
import type { File } from '../core/file';
import { code } from '../core/fragment';
import { annotationOf, is, nameOf } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { isInAmbientBlock } from './shared/ambient';
import { canMerge, mergeFields } from './shared/merged-fields';
import { admitsUndefined } from './shared/parameters';
import { isTopType } from './shared/weak-types';

export { parser } from '../core/transform';

type Field = Node<'PropertyDefinition'>;

const identityOf = (member: Node): string | undefined =>
  is(member, 'PropertyDefinition', 'MethodDefinition') && !member.computed && nameOf(member.key) !== undefined
    ? `${member.static} ${nameOf(member.key)}`
    : undefined;

function isBare(field: Node): field is Field {
  return (
    is(field, 'PropertyDefinition') &&
    !field.value &&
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

function mayBeUndefined(file: File, field: Field): boolean {
  const type = annotationOf(field);
  return !type || admitsUndefined(type) || isTopType(file, type);
}

/** The compiler drops the field as it stands. `!` tells the checker that it is set elsewhere. */
function leaveBare(file: File, field: Field): void {
  if (field.declare) file.removeToken(file.source.findToken(field.range[0], 'declare'));
  const colon = field.typeAnnotation?.range[0];
  if (
    colon !== undefined &&
    !field.static &&
    !field.optional &&
    !field.definite &&
    !mayBeUndefined(file, field)
  )
    file.insert(file.source.previousTokenEnd(colon), '!');
}

/** A compiler that takes no `declare` may drop a field without a value, so the value is spelled out. */
function setToUndefined(file: File, field: Field): void {
  const { source } = file;
  const semicolon = source.tokenBefore(field.range[1], ';');
  const value = ` = undefined${mayBeUndefined(file, field) ? '' : '!'}`;
  if (semicolon) file.edit(semicolon, `${value};`);
  else file.wrap(field, (inner) => code`${inner}${value}`);
}

/** Has the fields emit nothing, in the way that the project's compiler takes. */
function erase(file: File<'field-now-initialized'>, node: ClassNode, fields: readonly Field[]): void {
  const { declareFields = true, dropsBareFields } = file.settings;
  if (declareFields) return fields.filter((field) => !field.declare).forEach((field) => declare(file, field));
  if (dropsBareFields) return fields.forEach((field) => leaveBare(file, field));
  mergeFields(
    file,
    node,
    fields.filter((field) => canMerge(node, field)),
  );
  for (const field of fields.filter((each) => !canMerge(node, each))) {
    leaveBare(file, field);
    file.report('field-now-initialized', field, { name: file.source.textOf(field.key) });
  }
}

export default defineTransform({
  name: 'class-fields',
  summary:
    'A field without a value that emitted nothing gets `declare`, or moves to a merged `interface` where the compiler takes no `declare`; one that repeats a member goes',
  findings: {
    'field-now-initialized': {
      severity: 'untranslatable',
      message:
        "The project's compiler takes no `declare`, so it may now set the field `{{name}}` to `undefined`",
      hint: 'That matters if a parent class gives it a value, or its key is listed. If so, remove the field.',
    },
    'field-hides-inherited-value': {
      severity: 'approximate',
      message: 'The field `{{name}}` now emits nothing, so it keeps the value that the parent class gives it',
      hint: 'If your build reset fields without a value to `undefined`, and you rely on that, remove `declare`.',
    },
  },
  run(file) {
    if (file.isDeclarationFile) return;
    file.find('ClassDeclaration', 'ClassExpression').forEach(({ node }) => {
      if (isInAmbientBlock(node)) return;
      const members = node.body.body;
      const isErased = (member: Node): member is Field => isBare(member) && emitsNothing(file, member);
      const seen = new Set(members.filter((member) => !isErased(member)).map(identityOf));
      const erased: Field[] = [];
      for (const field of members.filter(isErased)) {
        const identity = identityOf(field);
        if (identity !== undefined && seen.has(identity)) file.remove(field);
        else erased.push(field);
        seen.add(identity);
      }
      erase(file, node, erased);
      for (const field of erased.filter((each) => !each.declare && hidesInheritedValue(file, node, each)))
        file.report('field-hides-inherited-value', field, { name: file.source.textOf(field.key) });
      if (file.settings.declareFields !== false) return;
      for (const field of members.filter(isBare)) if (!emitsNothing(file, field)) setToUndefined(file, field);
    });
  },
});
