// Reads which type a `%checks` test narrows a parameter to. Only tests that are exact in both branches count.
import type { Node } from '../../core/ast';
import type { Facts, Located } from '../../core/facts/facts';
import { annotationOf, closest, is, isFunction, nameOf, pathOf, withoutCasts } from '../../core/nodes';
import type { Source } from '../../core/source';
import { BUILTIN_ARITY } from '../tables/builtin-arity';

export interface Narrowing {
  parameter: string;
  /** The types that pass, as TypeScript; with `isNegated`, those that fail. */
  types: string[];
  isNegated: boolean;
}

const TYPEOF_RESULTS: Partial<Record<string, string[]>> = {
  string: ['string'],
  number: ['number'],
  boolean: ['boolean'],
  symbol: ['symbol'],
  bigint: ['bigint'],
  undefined: ['undefined'],
  function: ['(...args: any[]) => any'],
  object: ['object', 'null'],
};
const MAX_DEPTH = 8;
/** Opens the type that another predicate narrows to, which needs a helper alias. */
export const GUARDED = 'Guarded';

/** The test of a predicate function, declared or inferred. */
export function testOf(fn: Node): Node | undefined {
  if (is(fn, 'DeclareFunction')) return fn.predicate?.value;
  if (!isFunction(fn) || !fn.predicate) return undefined;
  if (is(fn.predicate, 'DeclaredPredicate')) return fn.predicate.value;
  if (!is(fn.body, 'BlockStatement')) return fn.body;
  const [only] = fn.body.body;
  return (is(only, 'ReturnStatement') && only.argument) || undefined;
}

export interface Parameter {
  name: string | undefined;
  type: Node | undefined;
}

export function parametersOf(fn: Node): Parameter[] {
  if (isFunction(fn)) return fn.params.map((each) => ({ name: nameOf(each), type: annotationOf(each) }));
  const signature = is(fn, 'DeclareFunction') ? annotationOf(fn.id) : undefined;
  return is(signature, 'FunctionTypeAnnotation')
    ? signature.params.map((each) => ({ name: each.name?.name, type: each.typeAnnotation }))
    : [];
}

const passing = (subject: Node, types: string[] | undefined): Narrowing | undefined => {
  const parameter = withoutCasts(subject);
  return types && is(parameter, 'Identifier')
    ? { parameter: parameter.name, types, isNegated: false }
    : undefined;
};

const negate = (narrowing: Narrowing | undefined): Narrowing | undefined =>
  narrowing && { ...narrowing, isNegated: !narrowing.isNegated };

function either(left: Narrowing | undefined, right: Narrowing | undefined): Narrowing | undefined {
  if (!left || !right || left.parameter !== right.parameter) return undefined;
  const { parameter } = left;
  if (!left.isNegated && !right.isNegated)
    return { parameter, types: [...new Set([...left.types, ...right.types])], isNegated: false };
  if (left.isNegated && right.isNegated) return undefined;
  // "Not an object, or null" is "not an object other than null". Only the null tests are known to be this simple.
  const [failing, extra] = left.isNegated ? [left, right] : [right, left];
  const isNullish = extra.types.every((type) => type === 'null' || type === 'undefined');
  return isNullish
    ? { parameter, types: failing.types.filter((type) => !extra.types.includes(type)), isNegated: true }
    : undefined;
}

function comparison(subject: Node, value: Node, isStrict: boolean): Narrowing | undefined {
  if (is(subject, 'UnaryExpression') && subject.operator === 'typeof') {
    return passing(subject.argument, TYPEOF_RESULTS[is(value, 'Literal') ? String(value.value) : '']);
  }
  const isNull = is(value, 'Literal') && value.raw === 'null';
  if (isNull || (is(value, 'Identifier') && value.name === 'undefined')) {
    return passing(subject, isStrict ? [isNull ? 'null' : 'undefined'] : ['null', 'undefined']);
  }
  if (!isStrict || !is(value, 'Literal') || value.value instanceof RegExp) return undefined;
  // `x.kind === 'a'` picks the members of a union.
  const tag = is(subject, 'MemberExpression') && !subject.computed ? nameOf(subject.property) : undefined;
  return is(subject, 'MemberExpression')
    ? passing(subject.object, tag === undefined ? undefined : [`{${tag}: ${value.raw}}`])
    : passing(subject, [value.raw]);
}

function instanceType(facts: Facts, name: Located): string[] | undefined {
  if (!is(pathOf(name.node)[0], 'Identifier')) return undefined;
  const text = name.source.textOf(name.node);
  const target = facts.resolve(name);
  const declaration =
    target?.kind === 'declaration' && !target.isProperty ? target.binding.declaration : undefined;
  const isClass = is(declaration, 'ClassDeclaration', 'DeclareClass');
  const kind = name.source.scopes.bindingOf(pathOf(name.node)[0])?.kind;
  const declared = closest(name.node, 'DeclareFunction');
  if (kind === 'parameter' || (declared && parametersOf(declared).some((each) => each.name === text)))
    return undefined;
  const isVariable = kind === 'variable';
  if (isVariable || (target && !isClass)) return [`InstanceType<typeof ${text}>`];
  const count = isClass ? (declaration.typeParameters?.params.length ?? 0) : (BUILTIN_ARITY.get(text) ?? 0);
  return [count > 0 ? `${text}<${Array(count).fill('any').join(', ')}>` : text];
}

/** The literal that a constant, or a property of a constant object, stands for. */
function constantOf(facts: Facts, name: Located): Node | undefined {
  const target = facts.resolve(name, 'value');
  if (target?.kind === 'expression') return is(target.node, 'Literal') ? target.node : undefined;
  const declaration = target?.kind === 'declaration' ? target.binding.declaration : undefined;
  const isConstant = is(declaration?.parent, 'VariableDeclaration') && declaration.parent.kind === 'const';
  return isConstant && is(declaration, 'VariableDeclarator') && is(declaration.init, 'Literal')
    ? declaration.init
    : undefined;
}

function declaresGuard(fn: Node): boolean {
  const signature = is(fn, 'DeclareFunction') ? annotationOf(fn.id) : undefined;
  if (is(signature, 'FunctionTypeAnnotation')) return is(signature.returnType, 'TypePredicate');
  return isFunction(fn) && is(fn.returnType?.typeAnnotation, 'TypePredicate');
}

function readCall(
  facts: Facts,
  source: Source,
  call: Node<'CallExpression'>,
  depth: number,
): Narrowing | undefined {
  const [first, second] = call.arguments;
  const callee = source.textOf(call.callee);
  if (callee === 'Array.isArray') return first && passing(first, ['any[]']);
  const target = depth < MAX_DEPTH ? facts.resolve({ source, node: call.callee }, 'value') : undefined;
  const declaration = target?.kind === 'declaration' ? target.binding.declaration : undefined;
  const fn = is(declaration, 'VariableDeclarator') ? declaration.init : declaration;
  if (!fn || target?.kind !== 'declaration') return undefined;
  const test = testOf(fn);
  const inner = test && readNarrowing(facts, target.source, test, depth + 1);
  if (inner && target.source === source) {
    const value = call.arguments[parametersOf(fn).findIndex(({ name }) => name === inner.parameter)];
    const outer = value && passing(value, inner.types);
    return outer && { ...outer, isNegated: inner.isNegated };
  }
  // The types that another module's predicate names may be out of sight here, so TypeScript is asked for them.
  const isGuard = (inner !== undefined && !inner.isNegated) || declaresGuard(fn);
  return isGuard && first && !second ? passing(first, [`${GUARDED}<typeof ${callee}>`]) : undefined;
}

export function readNarrowing(facts: Facts, source: Source, test: Node, depth = 0): Narrowing | undefined {
  const read = (inner: Node): Narrowing | undefined => readNarrowing(facts, source, inner, depth);
  if (is(test, 'UnaryExpression') && test.operator === '!') return negate(read(test.argument));
  if (is(test, 'LogicalExpression') && test.operator === '||')
    return either(read(test.left), read(test.right));
  if (is(test, 'LogicalExpression') && test.operator === '&&') {
    return negate(either(negate(read(test.left)), negate(read(test.right))));
  }
  if (is(test, 'CallExpression')) return readCall(facts, source, test, depth);
  if (!is(test, 'BinaryExpression')) return undefined;
  const { operator, left, right } = test;
  if (operator === 'instanceof') return passing(left, instanceType(facts, { source, node: right }));
  if (!/^[=!]==?$/.test(operator)) return undefined;
  const isStrict = operator.length === 3;
  const valueOf = (node: Node): Node => constantOf(facts, { source, node }) ?? node;
  const equal = comparison(left, valueOf(right), isStrict) ?? comparison(right, valueOf(left), isStrict);
  return operator.startsWith('!') ? negate(equal) : equal;
}
