import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { binding, code, type Part } from '../core/fragment';
import { annotationOf, is, nameOf } from '../core/nodes';
import { Precedence } from '../core/precedence';
import { span, type Span } from '../core/text';
import { defineTransform } from '../core/transform';
import { listIn, propsOfComponentType, propsType } from './shared/component-types';
import { reactType } from './shared/react';

export { parser } from '../core/transform';

type Component = Node<'ComponentDeclaration' | 'DeclareComponent'>;

/** A name or a pattern without its `?` and annotation. */
function withoutAnnotation(file: File, target: Node): Part {
  if (is(target, 'Identifier')) return target.name;
  const annotation = is(target, 'ObjectPattern', 'ArrayPattern') ? target.typeAnnotation : null;
  return annotation ? span(target.range[0], file.source.previousTokenEnd(annotation.range[0])) : target;
}

function patternItem(file: File, { name, local, shorthand }: Node<'ComponentParameter'>): Part {
  const target = withoutAnnotation(file, is(local, 'AssignmentPattern') ? local.left : local);
  const key = shorthand ? '' : `${file.source.textOf(name)}: `;
  return is(local, 'AssignmentPattern') ? code`${key}${target} = ${local.right}` : code`${key}${target}`;
}

function parameterOf(file: File, node: Component, list: Span, hasBody: boolean): Part {
  const named = node.params.filter((each) => is(each, 'ComponentParameter'));
  const rest = node.params.find((each) => is(each, 'RestElement'))?.argument;
  const props = named.map(({ name, local }) => ({
    key: name,
    type: annotationOf(local),
    isOptional: is(local, 'AssignmentPattern') || (is(local, 'Identifier') && local.optional),
  }));
  // In a declaration, `...Props` is a type that the parser takes for a name.
  const type = propsType(file, node, list, props, annotationOf(rest) ?? (hasBody ? undefined : rest));
  if (!hasBody) return code`props: ${type}`;
  if (rest && named.length === 0) return code`${withoutAnnotation(file, rest)}: ${type}`;
  const items = named.map((each) => patternItem(file, each));
  if (is(rest, 'ObjectPattern')) items.push(...rest.properties);
  else if (rest) items.push(code`...${withoutAnnotation(file, rest)}`);
  return code`${listIn(
    file,
    list,
    items,
    items.slice(0, rest ? -1 : undefined).map(() => ','),
  )}: ${type}`;
}

function convertComponent(file: File, node: Component): void {
  const { source } = file;
  const body = is(node, 'ComponentDeclaration') ? node.body : undefined;
  const hasBody = body !== undefined && !file.isDeclarationFile;
  const needsDeclare = body && !hasBody && !is(node.parent, 'ExportDefaultDeclaration');
  file.edit(source.findToken(node.range[0], 'component'), needsDeclare ? 'declare function' : 'function');
  if (body && !hasBody) file.edit(span(source.previousTokenEnd(body.range[0]), body.range[1]), ';');

  const open = source.findToken((node.typeParameters ?? node.id).range[1], '(');
  const close = source.findToken(node.params.at(-1)?.range[1] ?? open.range[1], ')');
  const list = span(open.range[0], close.range[1]);
  const parameters = node.params.length > 0 ? code`(${parameterOf(file, node, list, hasBody)})` : '()';
  const result = node.rendersType || !hasBody ? code`: ${reactType(file, node, 'ReactNode')}` : '';
  file.edit(
    span(
      list.range[0],
      node.rendersType ? source.withParentheses(node.rendersType.typeAnnotation).range[1] : list.range[1],
    ),
    code`${parameters}${result}`,
  );
}

function componentType(file: File, node: Node<'ComponentTypeAnnotation'>): Part {
  const type = propsOfComponentType(file, node);
  const rendered = node.rendersType?.typeAnnotation;
  // What `infer` declares is used further on, so it cannot give way to `ReactNode`.
  const inferred = is(rendered, 'InferTypeAnnotation') ? rendered : undefined;
  if (node.typeParameters || inferred) {
    const result = inferred ? code`(${inferred})` : reactType(file, node, 'ReactNode');
    return binding(Precedence.Arrow, code`${node.typeParameters ?? ''}(props: ${type}) => ${result}`);
  }
  // A class's ref is its instance, which would hide the one that is declared.
  const hasRef = node.params.some(({ name }) => nameOf(name) === 'ref');
  return reactType(file, node, hasRef ? 'FunctionComponent' : 'ComponentType', type);
}

export default defineTransform({
  name: 'components',
  summary: 'A `component` becomes a function with one typed props object, and `renders` becomes `ReactNode`',
  findings: {
    'component-syntax': {
      severity: 'info',
      message: 'The component `{{name}}` became a function with one props object',
      hint: 'Nothing to do: it is called and rendered as before.',
    },
    'component-ref': {
      severity: 'approximate',
      message: '`ref` is now a plain prop of `{{name}}`, which needs React 19',
      hint: 'On React 18, wrap the function in `forwardRef`.',
    },
    'renders-type': {
      severity: 'approximate',
      message: 'TypeScript cannot say what a component renders, so this became `ReactNode`',
      hint: 'If only certain children are allowed, check that at run time or with a lint rule.',
    },
  },
  run(file) {
    file.find('ComponentDeclaration', 'DeclareComponent').forEach(({ node }) => {
      const { name } = node.id;
      convertComponent(file, node);
      file.report('component-syntax', node, { name });
      const ref = node.params.find((each) => is(each, 'ComponentParameter') && nameOf(each.name) === 'ref');
      if (ref) file.report('component-ref', ref, { name });
    });
    file.find('ComponentTypeAnnotation').forEach(({ node }) => file.replace(node, componentType(file, node)));
    file
      .find('TypeOperator')
      .filter(({ node }) => node.operator.startsWith('renders'))
      .forEach(({ node }) => {
        if (!('rendersType' in node.parent)) file.replace(node, reactType(file, node, 'ReactNode'));
        if (!/^React[.$]Node$/.test(file.source.textOf(node.typeAnnotation)))
          file.report('renders-type', node);
      });
  },
});
