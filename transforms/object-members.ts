import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { intersection } from '../core/fragment';
import { is, nameOf } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { isNullPrototype, removeMembers } from './shared/members';

export { parser } from '../core/transform';

/** `[[call]](): T` loses its name, and `[[call]]: () => T` its arrow too. Returns whether it could be done. */
function convertCallSlot(file: File, { id, value, method, range }: Node<'ObjectTypeInternalSlot'>): boolean {
  const { source } = file;
  if (id.name !== 'call' || !is(value, 'FunctionTypeAnnotation')) return false;
  const name = span(source.findToken(range[0], '[').range[0], source.findToken(id.range[1], ']]').range[1]);
  if (method) {
    file.edit(name, '');
    return true;
  }
  const arrow = source.tokenBefore(source.withParentheses(value.returnType).range[0], '=>');
  if (!arrow || source.withParentheses(value) !== value) return false;
  file.edit(span(name.range[0], value.range[0]), '');
  file.edit(span(source.skipBlanksBack(arrow.range[0]), arrow.range[1]), ':');
  return true;
}

/** In Flow a repeated property replaces the earlier one, except that functions in a declaration overload it. */
function mergeRepeatedProperties(file: File, object: Node<'ObjectTypeAnnotation'>): void {
  if (object.properties.length < 2) return;
  const byName = new Map<string, Node<'ObjectTypeProperty'>[]>();
  for (const each of object.properties) {
    if (!is(each, 'ObjectTypeProperty') || each.kind !== 'init' || nameOf(each.key) === undefined) continue;
    const name = `${each.static} ${nameOf(each.key)}`;
    byName.set(name, [...(byName.get(name) ?? []), each]);
  }
  for (const group of byName.values()) {
    const last = group.at(-1);
    if (!last || group.length < 2) continue;
    // Methods overload each other in TypeScript too.
    const earlier = group.slice(0, -1).filter(({ method }) => !method || !last.method);
    removeMembers(file, object, earlier);
    if (group.every(({ value, method }) => !method && is(value, 'FunctionTypeAnnotation'))) {
      file.wrap(last.value, (own) => intersection(...earlier.map(({ value }) => value), own));
    }
  }
}

export default defineTransform({
  name: 'object-members',
  summary:
    '`@@iterator` becomes `[Symbol.iterator]`, `[[call]]` a call signature, repeated properties become one, and `__proto__: null` goes',
  findings: {
    'internal-slot': {
      severity: 'untranslatable',
      message:
        'TypeScript has nothing like the internal slot `[[{{name}}]]` as written here, so it was removed',
      hint: 'Write a call signature or an intersection with a function type.',
    },
  },
  run(file) {
    file.find('ObjectTypeProperty', 'MethodDefinition', 'PropertyDefinition').forEach(({ node: { key } }) => {
      if (is(key, 'Identifier') && key.name.startsWith('@@'))
        file.replace(key, `[Symbol.${key.name.slice(2)}]`);
    });
    file.find('ObjectTypeAnnotation').forEach(({ node }) => {
      mergeRepeatedProperties(file, node);
      removeMembers(file, node, node.properties.filter(isNullPrototype));
      const lost = node.internalSlots.filter((slot) => !convertCallSlot(file, slot));
      removeMembers(file, node, lost);
      for (const slot of lost) file.report('internal-slot', slot, { name: slot.id.name });
    });
  },
});
