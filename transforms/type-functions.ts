import type { Node } from '../core/ast';
import { withoutAliases } from '../core/facts/types';
import type { File } from '../core/file';
import {
  binding,
  code,
  conditionalType,
  copyOf,
  functionType,
  indexed,
  join,
  keyOf,
  type Part,
} from '../core/fragment';
import { annotationOf, contains, is, isFunction, nameOf, typeArgumentsOf } from '../core/nodes';
import { Precedence } from '../core/precedence';
import { readsSyntaxOf } from '../core/settings';
import { defineTransform } from '../core/transform';
import { braces, builtin, referenceTaking, typeVariable, usesOf } from './shared/names';

export { parser } from '../core/transform';

/** A function type that is written in this file, whose parts can be copied. */
interface Signature {
  node: Node;
  variables: readonly Node<'TypeParameter'>[];
  parameters: (Node | undefined)[];
  result: Node;
}

export const TYPE_FUNCTIONS = /^\$(ObjMap|ObjMapi|ObjMapConst|TupleMap|Call)$/;

/** Through aliases without parameters of their own, and through `typeof` a function. */
function definitionOf(file: File, type: Node): { node: Node; isOwn: boolean } {
  const { source, facts } = file;
  const isApplied = is(type, 'GenericTypeAnnotation') && typeArgumentsOf(type).length > 0;
  const found = withoutAliases(facts, { source, node: type });
  const target = is(found.node, 'TypeofTypeAnnotation')
    ? facts.resolve({ ...found, node: found.node.argument }, 'value')
    : undefined;
  if (target?.kind !== 'declaration')
    return { node: found.node, isOwn: found.source === source && !isApplied };
  const { declaration, id } = target.binding;
  const node = annotationOf(id) ?? (is(declaration, 'VariableDeclarator') ? declaration.init : declaration);
  const isOverloaded = target.source.scopes.lookupAll(target.binding.name, id).length > 1;
  return { node: node && !isOverloaded ? node : found.node, isOwn: target.source === source };
}

function signatureOf(node: Node): Signature | undefined {
  if (is(node, 'FunctionTypeAnnotation')) {
    const parameters = node.params.map((each) => each.typeAnnotation);
    return { node, variables: node.typeParameters?.params ?? [], parameters, result: node.returnType };
  }
  if (!isFunction(node) || !node.returnType) return undefined;
  const parameters = node.params.map(annotationOf);
  return {
    node,
    variables: node.typeParameters?.params ?? [],
    parameters,
    result: node.returnType.typeAnnotation,
  };
}

/** The result of calling a generic function type: its variables are inferred from the arguments, in a conditional type. */
function instantiate(file: File, { variables, parameters, result }: Signature, values: Part[]): Part {
  const inferred = new Map<Node, Part>();
  const known = new Map<Node, Part>();
  const tested = new Set<number>();
  for (const variable of variables) {
    const uses = usesOf(file, variable);
    const holders = values
      .map((_, index) => index)
      .filter((index) => uses.some((use) => parameters[index] && contains(parameters[index], use)));
    const bare = holders.find((index) => uses.some((use) => use === parameters[index]));
    const bound = variable.bound;
    const value = bare === undefined ? undefined : values[bare];
    if (value !== undefined || holders.length === 0) {
      for (const use of uses) known.set(use, copyOf(value ?? bound ?? 'unknown'));
      continue;
    }
    const pattern =
      bound && readsSyntaxOf(file.settings, 'bounds on `infer`')
        ? binding(Precedence.Arrow, code`infer ${variable.name} extends ${copyOf(bound)}`)
        : binding(Precedence.Prefix, `infer ${variable.name}`);
    for (const use of uses) inferred.set(use, pattern);
    for (const index of holders) tested.add(index);
  }
  const outcome = file.substitute(result, known);
  if (tested.size === 0) return outcome;
  const list = (parts: Part[]): Part => (parts.length > 1 ? code`[${join(parts, ', ')}]` : (parts[0] ?? ''));
  const indexes = [...tested].sort();
  const patterns = indexes.map((index) =>
    file.substitute(parameters[index] ?? 'unknown', new Map([...known, ...inferred])),
  );
  return conditionalType(
    list(indexes.map((index) => values[index] ?? 'unknown')),
    list(patterns),
    outcome,
    'never',
  );
}

function apply(file: File<'generic-function-not-applied'>, at: Node, fn: Node, values: Part[]): Part {
  const { node, isOwn } = definitionOf(file, fn);
  const signature = signatureOf(node);
  if (signature && signature.variables.length === 0 && node !== fn)
    return builtin(file, at, 'ReturnType', fn);
  if (signature && isOwn) return instantiate(file, signature, values);
  const isPlainFunction = isFunction(node) && !node.typeParameters;
  if (isPlainFunction) return builtin(file, at, 'ReturnType', fn);
  file.report('generic-function-not-applied', fn, { name: file.source.textOf(fn) });
  const result = typeVariable(file, 'R', at);
  return conditionalType(fn, functionType('...args: any', `infer ${result}`), result, 'never');
}

/** The function type that a use of `$ObjMap` or its kin applies. */
function functionOf(file: File, type: Node): Node | undefined {
  if (!is(type, 'GenericTypeAnnotation')) return undefined;
  const name = file.globalName(type.id) ?? '';
  return TYPE_FUNCTIONS.test(name) ? typeArgumentsOf(type)[name === '$Call' ? 0 : 1] : undefined;
}

function convert(
  file: File<'generic-function-not-applied'>,
  node: Node<'GenericTypeAnnotation'>,
  fn: Node,
): Part {
  const name = nameOf(node.id);
  const [object = fn, ...others] = typeArgumentsOf(node);
  if (name === '$Call') return apply(file, node, fn, others);
  const definition = definitionOf(file, fn);
  const key = typeVariable(file, 'K', node, definition.isOwn ? definition.node : node);
  // A mapped type keeps a tuple a tuple only when it maps over a type variable.
  const isVariable =
    is(object, 'GenericTypeAnnotation') &&
    file.scopes.bindingOf(object.id, 'type')?.kind === 'type-parameter';
  const tuple = name === '$TupleMap' && !isVariable ? typeVariable(file, 'Tuple', node) : undefined;
  const value = indexed(tuple ?? copyOf(object), key);
  const type =
    name === '$ObjMapConst' ? fn : apply(file, node, fn, name === '$ObjMapi' ? [key, value] : [value]);
  const mapped = braces(file, code`[${key} in ${keyOf(tuple ?? object)}]: ${type}`);
  return tuple ? conditionalType(object, `infer ${tuple}`, mapped, 'never') : mapped;
}

/** TypeScript cannot apply a generic function that is passed to an alias, so the alias is written out where one is. */
function expandAlias(
  file: File<'generic-function-not-applied'>,
  node: Node<'GenericTypeAnnotation'>,
): Part | undefined {
  const given = typeArgumentsOf(node);
  if (!given.some((type) => is(type, 'FunctionTypeAnnotation') && type.typeParameters)) return undefined;
  const alias = file.scopes.bindingOf(node.id, 'type')?.declaration;
  if (
    !is(alias, 'TypeAlias') ||
    contains(alias, node) ||
    alias.typeParameters?.params.length !== given.length
  )
    return undefined;
  const values = new Map<Node, Node>();
  alias.typeParameters.params.forEach((parameter, index) => {
    for (const use of usesOf(file, parameter)) values.set(use, given[index] ?? use);
  });
  const applications = [...values].flatMap(([use, value]): [Node, Part][] => {
    const outer = referenceTaking(use);
    return is(outer, 'GenericTypeAnnotation') && functionOf(file, outer) === use
      ? [[outer, convert(file, outer, value)]]
      : [];
  });
  return applications.length > 0
    ? file.substitute(alias.right, new Map<Node, Part>([...values, ...applications]))
    : undefined;
}

export default defineTransform({
  name: 'type-functions',
  summary:
    '`$ObjMap`, `$TupleMap`, `$Call` and their kin become mapped and conditional types that apply the function type',
  misses: ['A generic function type is applied only if it is written in the same file.'],
  findings: {
    'generic-function-not-applied': {
      severity: 'approximate',
      message:
        'The signature of `{{name}}` is not written in this file. If it is generic or overloaded, its result no longer depends on the arguments',
      hint: 'Rewrite it as a generic type alias, and apply that.',
    },
  },
  run(file) {
    file.find('GenericTypeAnnotation').forEach(({ node }) => {
      const fn = functionOf(file, node);
      const type = fn ? convert(file, node, fn) : expandAlias(file, node);
      if (type) file.replace(node, type);
    });
  },
});
