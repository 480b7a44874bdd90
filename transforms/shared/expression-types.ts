// The type of an expression, as far as it can be read off the text.
import type { FunctionNode, Node } from '../../core/ast';
import { originOfRequire } from '../../core/facts/origin';
import type { File } from '../../core/file';
import { binding, code, copyOf, generic, join, typeOf, type Part } from '../../core/fragment';
import { annotationOf, is, isFunction, nameOf, pathOf, typeArgumentsOf, walk } from '../../core/nodes';
import { Precedence } from '../../core/precedence';
import { braces } from './names';
import { omissibleParameters } from './parameters';

function literalType(value: unknown): string {
  if (value === null) return 'null';
  return value instanceof RegExp ? 'RegExp' : typeof value;
}

export function returnsNoValue(fn: FunctionNode): boolean {
  let hasValue = !is(fn.body, 'BlockStatement');
  walk(fn.body, (node) => {
    if (is(node, 'ReturnStatement') && node.argument) hasValue = true;
    return !isFunction(node);
  });
  return !hasValue;
}

export class ExpressionTypes {
  /** Where `any` had to stand in, because only a type checker could tell. */
  readonly guesses: Node[] = [];

  constructor(private readonly file: File) {}

  #guess(node: Node): Part {
    this.guesses.push(node);
    return 'any';
  }

  of(node: Node): Part {
    const origin = originOfRequire(this.file.source, node);
    if (is(node, 'TypeCastExpression')) return copyOf(node.typeAnnotation.typeAnnotation);
    if (is(node, 'AsExpression')) return copyOf(node.typeAnnotation);
    if (origin) return typeOf([`import(${this.file.quote(origin.from)})`, ...origin.path].join('.'));
    if (is(node, 'AsConstExpression')) return this.of(node.expression);
    if (is(node, 'Literal')) return literalType(node.value);
    if (is(node, 'TemplateLiteral')) return 'string';
    if (is(node, 'UnaryExpression') && is(node.argument, 'Literal'))
      return node.operator === '!' ? 'boolean' : this.of(node.argument);
    if (isFunction(node))
      return binding(Precedence.Arrow, code`${this.parameters(node)} => ${this.result(node)}`);
    if (is(node, 'ObjectExpression')) return this.#object(node);
    if (is(node, 'NewExpression') && is(node.callee, 'Identifier')) {
      return generic(node.callee.name, ...typeArgumentsOf(node).map(copyOf));
    }
    if (
      is(node, 'CallExpression') &&
      this.file.source.textOf(node.callee) === 'Object.freeze' &&
      node.arguments[0]
    ) {
      return generic('Readonly', this.of(node.arguments[0]));
    }
    const path = pathOf(node);
    return is(path[0], 'Identifier') ? typeOf(path.map(nameOf).join('.')) : this.#guess(node);
  }

  #object(node: Node<'ObjectExpression'>): Part {
    const members = node.properties.map((property) => {
      if (!is(property, 'Property') || property.computed || property.kind === 'set') return undefined;
      const { key, value } = property;
      const type = property.kind === 'get' && isFunction(value) ? this.result(value) : this.of(value);
      return code`${this.file.source.textOf(key)}: ${type}`;
    });
    if (members.length === 0) return 'object';
    return members.every((member) => member !== undefined)
      ? braces(this.file, join(members, ', '))
      : this.#guess(node);
  }

  /** `<T>(a: A, b?: B)`, without default values. */
  parameters(fn: FunctionNode): Part {
    const omissible = omissibleParameters(fn, fn.params);
    const parameters = fn.params.map((parameter, index) => {
      const hasDefault = is(parameter, 'AssignmentPattern');
      const isRest = is(parameter, 'RestElement');
      const target = hasDefault ? parameter.left : isRest ? parameter.argument : parameter;
      const annotation = annotationOf(target);
      const inferred = (): Part =>
        hasDefault ? this.of(parameter.right) : code`${this.#guess(parameter)}${isRest ? '[]' : ''}`;
      const mark = !isRest && omissible.has(parameter) ? '?' : '';
      const name = nameOf(target) ?? `arg${index + 1}`;
      return code`${isRest ? '...' : ''}${name}${mark}: ${annotation ? copyOf(annotation) : inferred()}`;
    });
    return code`${fn.typeParameters ? copyOf(fn.typeParameters) : ''}(${join(parameters, ', ')})`;
  }

  result(fn: FunctionNode): Part {
    if (fn.returnType) return copyOf(fn.returnType.typeAnnotation);
    if (fn.predicate) return 'boolean';
    const type = returnsNoValue(fn) && !fn.generator ? 'void' : this.#guess(fn);
    return fn.async && !fn.generator ? generic('Promise', type) : type;
  }
}
