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
import { annotationOf, contains, is, isFunction, typeArgumentsOf } from '../core/nodes';
import { Precedence } from '../core/precedence';
import { defineTransform } from '../core/transform';
import { braces, builtin, typeVariable } from './shared/names';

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
    const declared = file.scopes.lookup(variable.name, variable, 'type');
    const uses = declared ? file.scopes.referencesTo(declared).map(({ parent }) => parent) : [];
    const holders = values
      .map((_, index) => index)
      .filter((index) => uses.some((use) => parameters[index] && contains(parameters[index], use)));
    const bare = holders.find((index) => uses.some((use) => use === parameters[index]));
    const bound = variable.bound?.typeAnnotation;
    const value = bare === undefined ? undefined : values[bare];
    if (value !== undefined || holders.length === 0) {
      for (const use of uses) known.set(use, copyOf(value ?? bound ?? 'unknown'));
      continue;
    }
    const pattern = bound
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
  const parameters = join(
    values.map((value, index) => code`arg${String(index + 1)}: ${value}`),
    ', ',
  );
  return conditionalType(
    fn,
    functionType(values.length > 0 ? parameters : '...args: any', `infer ${result}`),
    result,
    'never',
  );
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
      const name = file.globalName(node.id) ?? '';
      const [first, ...others] = typeArgumentsOf(node);
      if (!TYPE_FUNCTIONS.test(name) || !first) return;
      if (name === '$Call') return file.replace(node, apply(file, node, first, others));
      const [fn] = others;
      if (!fn) return;
      const key = typeVariable(
        file,
        'K',
        node,
        definitionOf(file, fn).isOwn ? definitionOf(file, fn).node : node,
      );
      const value = indexed(copyOf(first), key);
      const type =
        name === '$ObjMapConst' ? fn : apply(file, node, fn, name === '$ObjMapi' ? [key, value] : [value]);
      file.replace(node, braces(file, code`[${key} in ${keyOf(first)}]: ${type}`));
    });
  },
});
