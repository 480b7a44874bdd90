import type { File } from '../core/file';
import { code, type Part } from '../core/fragment';
import { annotationOf, is, isFunction, nameOf, typeArgumentsOf } from '../core/nodes';
import { readsSyntaxOf } from '../core/settings';
import { defineTransform } from '../core/transform';
import { returnsNoValue } from './shared/expression-types';
import { builtin, replaceReference, TYPE_REFERENCES, type TypeReference } from './shared/names';
import { ownerOfResult } from './shared/results';
import { fillTemplate } from './shared/templates';
import { ALIAS_NAMES, GLOBAL_TYPES } from './tables/globals';

export { parser } from '../core/transform';

function expand(file: File, node: TypeReference, target: string): Part {
  const [module, member] = /^\w+:\w+$/.test(target) ? target.split(':') : [];
  if (module && member) return file.needs({ from: module, imported: member });
  if (/^[A-Z]\w+$/.test(target)) return builtin(file, node, target);
  return fillTemplate(file, target, typeArgumentsOf(node));
}

const ITERATOR_HELPER = /^(map|filter|take|drop|flatMap|reduce|toArray|forEach|some|every|find)$/;

/** Newer Flow's iterators have these methods. TypeScript's have them only as `IteratorObject`, which no plain object is. */
function callsIteratorHelper(file: File): boolean {
  if (!file.source.text.includes('Iterator')) return false;
  return file.source.nodes('MemberExpression').some(({ object, property, computed }) => {
    if (computed || !ITERATOR_HELPER.test(nameOf(property) ?? '')) return false;
    const declared = file.scopes.bindingOf(is(object, 'CallExpression') ? object.callee : object);
    const result = declared && isFunction(declared.declaration) && declared.declaration.returnType;
    const type = result ? result.typeAnnotation : annotationOf(declared?.id);
    return is(type, 'GenericTypeAnnotation') && /^\$?Iterator$/.test(file.globalName(type.id) ?? '');
  });
}

/** `IteratorObject<T>` may end with any value, and TypeScript would have a generator return one. */
function endsWithNothing(node: TypeReference): boolean {
  const owner = ownerOfResult(node);
  return (
    isFunction(owner) &&
    owner.generator === true &&
    typeArgumentsOf(node).length === 1 &&
    returnsNoValue(owner)
  );
}

const NEWER_ARRAYS = ['BigInt64Array', 'BigUint64Array', 'Float16Array'];

/** Newer Flow counts these among the typed arrays. They join where the file names them, as their elements may be no numbers. */
function withNewerArrays({ source }: File, name: string, target: string): string {
  const members = name === '$TypedArray' || name === '$ArrayBufferView' ? NEWER_ARRAYS : [];
  return [target, ...members.filter((member) => source.text.includes(member))].join(' | ');
}

const TIMERS: Partial<Record<string, string>> = { TimeoutID: 'setTimeout', IntervalID: 'setInterval' };

/** `window.setTimeout` gives a number, where Node's types make the bare function give an object. */
function isBrowserTimer({ scopes }: File, type: string): boolean {
  const uses = Object.hasOwn(TIMERS, type) ? scopes.named(TIMERS[type] ?? '') : [];
  return (
    uses.length > 0 &&
    uses.every(({ parent }) => is(parent, 'MemberExpression') && nameOf(parent.object) === 'window')
  );
}

export default defineTransform({
  name: 'global-types',
  summary:
    "Flow's own globals, such as `TimeoutID`, `Intl$Collator` and `stream$Readable`, become their counterparts",
  run(file) {
    const hasHelpers = callsIteratorHelper(file);
    file.find(...TYPE_REFERENCES).forEach(({ node }) => {
      const name = file.globalName(node.id) ?? '';
      const target =
        hasHelpers && /^\$?Iterator$/.test(name) ? 'IteratorObject<...>' : GLOBAL_TYPES.get(name);
      const [yielded] =
        (target ?? name).startsWith('IteratorObject') && endsWithNothing(node) ? typeArgumentsOf(node) : [];
      if (yielded) file.wrap(yielded, (type) => code`${type}, void`);
      if (!target) return;
      if (isBrowserTimer(file, name)) return file.replace(node, 'number');
      if (name.endsWith('EventTypes') && !readsSyntaxOf(file.settings, '`as` in mapped types'))
        return file.replace(node, 'keyof WindowEventMap');
      const alias = ALIAS_NAMES.get(name);
      const hasArguments = typeArgumentsOf(node).length > 0;
      // Only a generic `NodeList` is `NodeListOf`, and a class that implements `Iterator` need not be iterable.
      const needsNothing =
        (target.endsWith('Of<...>') && !hasArguments) || (target === name && !hasArguments);
      if (needsNothing || (name === 'Iterator' && is(node, 'ClassImplements'))) return;
      if (alias)
        file.replace(
          node,
          file.needs({
            helper: alias,
            declare: (own) => `type ${own} = ${withNewerArrays(file, name, target)}`,
          }),
        );
      else if (target.endsWith('<...>'))
        file.replace(node.id, builtin(file, node, target.slice(0, -'<...>'.length)));
      else if (/^[\w.:]+$/.test(target)) file.replace(node, expand(file, node, target));
      else replaceReference(file, node, expand(file, node, target));
    });
  },
});
