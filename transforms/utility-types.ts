import type { Node } from '../core/ast';
import { isArrayType } from '../core/facts/values';
import type { File } from '../core/file';
import { binding, code, copyOf, generic, indexed, keyOf, typeOf, type Part } from '../core/fragment';
import type { HelperNeed } from '../core/needs';
import { is, nameOf, pathOf, typeArgumentsOf } from '../core/nodes';
import { Precedence } from '../core/precedence';
import { defineTransform } from '../core/transform';
import { isEmptyObject, isExactObject } from './shared/members';
import { braces, builtin, keyUnion, replaceReference, TYPE_REFERENCES, typeVariable } from './shared/names';
import { distributiveOmit, layerOf, omit, withOptionalKeys } from './shared/spreads';
import { isValueUsedAsType } from './shared/value-types';
import { isAnyType } from './shared/weak-types';

export { parser } from '../core/transform';

/** Only the name differs, so the arguments stay as they are written. */
const RENAMED = new Map(
  Object.entries({
    $ReadOnly: 'Readonly',
    $ReadOnlyArray: 'ReadonlyArray',
    $ReadOnlyMap: 'ReadonlyMap',
    $ReadOnlySet: 'ReadonlySet',
    $Shape: 'Partial',
    $Partial: 'Partial',
    $NonMaybeType: 'NonNullable',
  }),
);

const VALUE_OF: HelperNeed = { helper: 'ValueOf', declare: (name) => `type ${name}<T> = T[keyof T]` };
/** `keyof` a union has only the keys that its members share. */
const VALUE_OF_EACH: HelperNeed = {
  helper: 'ValueOfEach',
  declare: (name) => `type ${name}<T> = T extends unknown ? T[keyof T] : never`,
};

type Rewrite = (file: File, node: Node, first: Node, second: Node | undefined) => Part | undefined;

const isShort = (file: File, type: Node): boolean =>
  file.source.textOf(type).length <= 32 && !file.source.isMultiline(type);

const values: Rewrite = (file, _, object) => {
  if (isArrayType(file.facts, { source: file.source, node: object })) return indexed(object, 'number');
  if (layerOf(file, object).isUnion) return generic(file.needs(VALUE_OF_EACH), object);
  return isShort(file, object)
    ? indexed(object, keyOf(copyOf(object)))
    : generic(file.needs(VALUE_OF), object);
};

/** Flow's keys of an object that may have any are strings. `keyof object` would be `never`. */
const keys: Rewrite = (file, _, object) => {
  const isInexact =
    is(object, 'ObjectTypeAnnotation') && isEmptyObject(object) && !isExactObject(file, object);
  return isInexact || isAnyType(file, object) ? 'string' : keyOf(object);
};

const element: Rewrite = (_file, _node, object, key) => key && indexed(object, key);

/** In `(Base: Class<Base>)`, `typeof Base` would be the parameter itself. */
function annotatesNamesake({ parent }: Node, name: Node): boolean {
  const annotated = is(parent, 'FunctionTypeParam') ? parent.name : parent.parent;
  return is(annotated, 'Identifier') && annotated.name === nameOf(name);
}

/** Whether a type is that of a parameter of one of several signatures. */
function isInOverload(file: File, { parent }: Node): boolean {
  if (!is(parent, 'FunctionTypeParam')) return false;
  const holder = parent.parent.parent;
  if (is(holder, 'ObjectTypeCallProperty'))
    return is(holder.parent, 'ObjectTypeAnnotation') && holder.parent.callProperties.length > 1;
  if (is(holder, 'IntersectionTypeAnnotation')) return true;
  const declared = is(holder, 'TypeAnnotation') ? holder.parent.parent : undefined;
  if (!is(declared, 'DeclareFunction') || !declared.id) return false;
  const namesakes = file.scopes.lookupAll(declared.id.name, declared.parent);
  return namesakes.filter(({ declaration }) => is(declaration, 'DeclareFunction')).length > 1;
}

const classOf: Rewrite = (file, node, instance) => {
  if (is(instance, 'GenericTypeAnnotation') && !annotatesNamesake(node, instance.id)) {
    if (isValueUsedAsType(file, instance.id)) return typeOf(instance);
    const target = file.facts.resolve({ source: file.source, node: instance.id });
    const isClass = target?.kind === 'declaration' && target.binding.kind === 'class';
    if (isClass && typeArgumentsOf(instance).length === 0)
      return typeOf(pathOf(instance.id).map(nameOf).join('.'));
  }
  // TypeScript first looks for an overload that fits without `any`, and would pass this one over for a later one.
  const parameters = isInOverload(file, node) ? 'never[]' : 'any[]';
  return binding(Precedence.Arrow, code`new (...args: ${parameters}) => ${instance}`);
};

const rest: Rewrite = (file, node, object, removed) => {
  if (!removed) return undefined;
  // An inexact object may have any key, which makes every key optional: the old way to say `Partial`.
  const isEmpty = is(removed, 'ObjectTypeAnnotation') && isEmptyObject(removed);
  if (isEmpty) return isExactObject(file, removed) ? object : builtin(file, node, 'Partial', object);
  return omit(file, node, layerOf(file, object), keysOf(file, removed));
};

function keysOf(file: File, object: Node): Part {
  const named = layerOf(file, object).keys;
  return named && is(object, 'ObjectTypeAnnotation') ? keyUnion(file, named) : keyOf(object);
}

function template(before: Part, after: Part): Part {
  return code`\`${before}${after}\``;
}

/** A literal stands in a template as its text, and any other type in `${}`. */
const inTemplate = (type: Node | undefined): Part =>
  is(type, 'StringLiteralTypeAnnotation') && /^[^`$\\\r\n]*$/.test(type.value)
    ? type.value
    : code`\${${type ?? 'string'}}`;

const REWRITES = new Map(
  Object.entries<Rewrite>({
    $Keys: keys,
    $Enum: keys,
    $Values: values,
    Values: values,
    $Exact: (_file, _node, object) => object,
    $Subtype: (_file, _node, type) => type,
    $Supertype: (_file, _node, type) => type,
    $PropertyType: element,
    $ElementType: element,
    $Exports: (_file, _node, module) => typeOf(code`import(${module})`),
    $KeyMirror: (file, node, object) => {
      const key = typeVariable(file, 'K', node);
      return braces(file, code`[${key} in ${keyOf(object)}]: ${key}`);
    },
    $Diff: (file, node, object, defaults) => {
      if (defaults && layerOf(file, defaults).keys?.size === 0) return object;
      return defaults && withOptionalKeys(file, node, object, keysOf(file, defaults));
    },
    $Rest: rest,
    DistributiveOmit: (file, _node, object, omitted) => omitted && distributiveOmit(file, object, omitted),
    Class: classOf,
    StringPrefix: (_file, _node, prefix, remainder) => template(inTemplate(prefix), inTemplate(remainder)),
    StringSuffix: (_file, _node, suffix, remainder) => template(inTemplate(remainder), inTemplate(suffix)),
  }),
);

export const UTILITY_TYPES: ReadonlySet<string> = new Set([...RENAMED.keys(), ...REWRITES.keys()]);

export default defineTransform({
  name: 'utility-types',
  summary:
    '`$Keys`, `$ReadOnly`, `$Diff`, `Class` and their kin become the built-in or operator that says the same',
  misses: ['`Class<T>` has the static members of `T` only when `T` is a class without type arguments.'],
  findings: {
    'subtype-approximated': {
      severity: 'approximate',
      message: '`{{name}}<T>` became `T`, which is stricter',
      hint: 'Use a type parameter with a bound if other types must pass.',
    },
    'utility-type-arguments': {
      severity: 'untranslatable',
      message: '`{{name}}` lacks type arguments here, so it was left as it is',
      hint: 'Give it its arguments, or replace it.',
    },
  },
  run(file) {
    file.find(...TYPE_REFERENCES).forEach(({ node }) => {
      const name = file.globalName(node.id) ?? '';
      const renamed = RENAMED.get(name);
      if (renamed) return file.replace(node.id, builtin(file, node, renamed));
      const rewrite = REWRITES.get(name);
      if (!rewrite) return;
      const [first, second] = typeArgumentsOf(node);
      const type = first && rewrite(file, node, first, second);
      if (type) replaceReference(file, node, type);
      else file.report('utility-type-arguments', node, { name });
      if (name === '$Subtype' || name === '$Supertype') file.report('subtype-approximated', node, { name });
    });
  },
});
