import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { binding, code, copyOf, intersection, unionOf, type Part } from '../core/fragment';
import type { HelperNeed } from '../core/needs';
import { annotationOf, is, isFunction, unionMembers } from '../core/nodes';
import { Precedence } from '../core/precedence';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { builtin } from './shared/names';
import { GUARDED, parametersOf, readNarrowing, testOf, type Narrowing } from './shared/narrowing';
import { isTopType } from './shared/weak-types';

export { parser } from '../core/transform';

const GUARDED_HELPER: HelperNeed = {
  helper: GUARDED,
  declare: (name) => `type ${name}<F> = F extends (value: any) => value is infer T ? T : never`,
};

function partOf(file: File, type: string): Part {
  if (type.startsWith(`${GUARDED}<`)) return code`${file.needs(GUARDED_HELPER)}${type.slice(GUARDED.length)}`;
  return type.startsWith('(') ? binding(Precedence.Arrow, type) : type;
}

/** The predicate's type, which TypeScript wants to be part of the parameter's. */
function narrowedType(
  file: File,
  at: Node,
  { types, isNegated }: Narrowing,
  declared: Node | undefined,
): Part | undefined {
  const isTop = !declared || isTopType(file, declared);
  const named = unionOf(types.map((type) => partOf(file, type)));
  if (isNegated) {
    const isNullish = types.toSorted().join() === 'null,undefined';
    if (isNullish) return builtin(file, at, 'NonNullable', isTop ? 'unknown' : copyOf(declared));
    return isTop ? undefined : builtin(file, at, 'Exclude', copyOf(declared), named);
  }
  if (isTop) return named;
  const written = unionMembers(
    is(declared, 'NullableTypeAnnotation') ? declared.typeAnnotation : declared,
  ).map((each) => file.source.textOf(each));
  if (is(declared, 'NullableTypeAnnotation')) written.push('null', 'undefined');
  if (types.every((type) => written.includes(type))) return named;
  // `Extract` picks whole members of a union; a literal or a subclass is part of a member.
  const picksMembers = types.every((type) => /^(\(|any\[\]$|object$|null$)/.test(type));
  const pattern = unionOf(
    types.map((type) =>
      type === 'any[]' ? binding(Precedence.Prefix, 'readonly unknown[]') : partOf(file, type),
    ),
  );
  return picksMembers
    ? builtin(file, at, 'Extract', copyOf(declared), pattern)
    : intersection(copyOf(declared), named);
}

function predicateOf(file: File, fn: Node): Part | undefined {
  const test = testOf(fn);
  const narrowing = test && readNarrowing(file.facts, file.source, test);
  const parameter = narrowing && parametersOf(fn).find(({ name }) => name === narrowing.parameter);
  const type = parameter && narrowedType(file, fn, narrowing, parameter.type);
  return type && code`${narrowing?.parameter ?? ''} is ${type}`;
}

function resultOf(fn: Node): Node | undefined {
  if (isFunction(fn)) return fn.returnType?.typeAnnotation;
  const signature = is(fn, 'DeclareFunction') ? annotationOf(fn.id) : undefined;
  return is(signature, 'FunctionTypeAnnotation') ? signature.returnType : undefined;
}

export default defineTransform({
  name: 'predicates',
  summary: '`%checks` becomes a type predicate, read from the test',
  findings: {
    'predicate-lost': {
      severity: 'untranslatable',
      message:
        'No type predicate says what this `%checks` test does in both branches, so calls no longer narrow',
      hint: 'Write `x is T` if every T passes the test; otherwise repeat the test, or assert the type, at the call.',
    },
  },
  run(file) {
    const { source } = file;
    file.find('InferredPredicate', 'DeclaredPredicate').forEach(({ node }) => {
      const fn = node.parent;
      const predicate = predicateOf(file, fn);
      const result = resultOf(fn);
      if (!predicate) file.report('predicate-lost', node);
      if (!result) return file.edit(span(...node.range), code`: ${predicate ?? 'boolean'}`);
      file.edit(span(source.previousTokenEnd(node.range[0]), node.range[1]), '');
      if (predicate) file.wrap(result, () => predicate);
    });
  },
});
