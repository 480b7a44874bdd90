import type { Node, SignatureNode } from '../core/ast';
import type { File } from '../core/file';
import { atLeast, code } from '../core/fragment';
import { is, nameOf, pathOf } from '../core/nodes';
import { Precedence } from '../core/precedence';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { omissibleParameters } from './shared/parameters';
import { RESERVED_WORDS } from './tables/reserved-words';

export { parser } from '../core/transform';

/** `Error` suggests `error`. */
function suggestedName(type: Node): string | undefined {
  if (is(type, 'NullableTypeAnnotation')) return suggestedName(type.typeAnnotation);
  if (is(type, 'FunctionTypeAnnotation')) return 'callback';
  const name = is(type, 'GenericTypeAnnotation') ? nameOf(pathOf(type.id).at(-1)) : undefined;
  if (!name || !/^[A-Z]\w{2,}$/.test(name)) return undefined;
  return name.replace(/^[A-Z]+?(?=[A-Z][a-z]|$)|^[A-Z]/, (start) => start.toLowerCase());
}

function nameParameters(file: File, signature: SignatureNode): void {
  const { source } = file;
  const parameters = signature.rest ? [...signature.params, signature.rest] : signature.params;
  const written = new Set(parameters.map(({ name }) => name?.name));
  const given = new Set<string>();
  const isFree = (name: string): boolean =>
    !given.has(name) && !RESERVED_WORDS.has(name) && !source.textOf(signature).includes(`typeof ${name}`);

  parameters.forEach((parameter, index) => {
    const old = parameter.name?.name;
    if (old !== undefined && !given.has(old) && !RESERVED_WORDS.has(old)) return void given.add(old);
    const plain = parameters.length === 1 ? 'arg' : `arg${index + 1}`;
    const wanted = old ?? (parameter === signature.rest ? 'args' : suggestedName(parameter.typeAnnotation));
    let name =
      wanted !== undefined && (old !== undefined || (isFree(wanted) && !written.has(wanted)))
        ? wanted
        : plain;
    while (!isFree(name) || written.has(name)) name += '_';
    given.add(name);
    if (parameter.name) return file.replace(parameter.name, name);

    label(
      file,
      signature,
      parameter,
      omissibleParameters(signature, signature.params).has(parameter) ? `${name}?` : name,
    );
  });
}

function label(file: File, signature: SignatureNode, parameter: Node, name: string): void {
  const { source } = file;
  // `T => U` has no parentheses of its own.
  if (source.tokenAfter(parameter.range[1], '=>'))
    return file.wrap(parameter, (type) => code`(${name}: ${type})`);
  const { parent } = signature;
  const key =
    is(parent, 'ObjectTypeProperty') && parent.key.range[0] >= signature.range[0] ? parent.key : undefined;
  const list = source.findToken((signature.typeParameters ?? key)?.range[1] ?? signature.range[0], '(');
  const grouped = source.withParentheses(parameter, list.range[1]);
  if (grouped === parameter) file.wrap(parameter, (type) => code`${name}: ${type}`);
  else file.insert(grouped.range[0], `${name}: `);
}

/** `| () => T` is a union of one, for which the parser makes no node. */
function followsLoneOperator({ source }: File, { range: [start], parent }: Node): boolean {
  const isMember =
    is(parent, 'ObjectTypeProperty', 'ObjectTypeCallProperty') && source.tokenBefore(start, '{|');
  return !isMember && Boolean(source.tokenBefore(start, '|') ?? source.tokenBefore(start, '&'));
}

/** In `(): (T) => x`, TypeScript takes `(T) => x` for a function type. */
function ungroupResult(file: File, annotation: Node<'TypeAnnotation'>): void {
  const { source } = file;
  let last = annotation.typeAnnotation;
  const isGrouped = (): boolean => source.withParentheses(last, annotation.range[0]) !== last;
  while (!isGrouped() && is(last, 'UnionTypeAnnotation', 'IntersectionTypeAnnotation'))
    last = last.types.at(-1) ?? last;
  if (!isGrouped() || is(last, 'FunctionTypeAnnotation', 'UnionTypeAnnotation', 'IntersectionTypeAnnotation'))
    return;
  const [start, end] = source.withParentheses(last, annotation.range[0]).range;
  const isWhole =
    last === annotation.typeAnnotation &&
    (is(last, 'ObjectTypeAnnotation') || /^\w+$/.test(source.textOf(last)));
  if (isWhole && source.commentsIn(span(last.range[1], end)).length === 0) {
    file.edit(span(start, last.range[0]), '');
    file.edit(span(last.range[1], end), '');
  } else if (!source.tokenBefore(last.range[0], '|')) {
    // No list of parameters starts with a `|`.
    file.insert(last.range[0], '| ');
    file.wrap(last, (type) => code`${atLeast(Precedence.Union, type)}`);
  }
}

export default defineTransform({
  name: 'function-types',
  summary: 'Parameters of function types get names, and function types in unions get parentheses',
  run(file) {
    file.find('ArrowFunctionExpression').forEach(({ node: { returnType } }) => {
      if (returnType) ungroupResult(file, returnType);
    });
    file
      .find('FunctionTypeAnnotation', 'HookTypeAnnotation', 'ConstructorTypeAnnotation')
      .forEach(({ node }) => {
        nameParameters(file, node);
        if (is(node.parent, 'UnionTypeAnnotation', 'IntersectionTypeAnnotation')) file.regroup(node);
        else if (followsLoneOperator(file, node)) file.wrap(node, (type) => code`(${type})`);
      });
  },
});
