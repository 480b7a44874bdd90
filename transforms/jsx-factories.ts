import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { code, indexed, join, type Part } from '../core/fragment';
import { annotationOf, is, isFunction, statementOf } from '../core/nodes';
import { defineTransform } from '../core/transform';
import { exportPrefixOf } from './shared/ambient';
import { builtin } from './shared/names';

export { parser } from '../core/transform';

/** The function that `@jsx` names, if the file declares it, once. The automatic runtime takes no notice of it. */
function factoryOf({ source, scopes }: File): Node<'FunctionDeclaration' | 'DeclareFunction'> | undefined {
  const comments = source.comments.map(({ value }) => value).join('\n');
  const [, name] = /@jsx\s+([\w$]+)(?![\w$.])/.exec(comments) ?? [];
  if (!name || /@jsxRuntime\s+automatic/.test(comments)) return undefined;
  const [only, second] = scopes.lookupAll(name, source.program);
  return !second && is(only?.declaration, 'FunctionDeclaration', 'DeclareFunction')
    ? only.declaration
    : undefined;
}

function takesProps(factory: Node<'FunctionDeclaration' | 'DeclareFunction'>): boolean {
  if (isFunction(factory)) return factory.params.length > 1 || is(factory.params[0], 'RestElement');
  const type = annotationOf(factory.id);
  return is(type, 'FunctionTypeAnnotation') && (type.params.length > 1 || type.rest !== null);
}

export default defineTransform({
  name: 'jsx-factories',
  summary:
    "Flow checks JSX as calls of the function that `@jsx` names, and TypeScript by that function's `JSX` namespace, which it gets",
  misses: ['A factory from another file gets none, and its elements are checked as those of React.'],
  run(file) {
    const { source, style } = file;
    if (!source.has('JSXElement') || !source.text.includes('@jsx')) return;
    const factory = factoryOf(file);
    const prefix = factory && exportPrefixOf(factory);
    if (!factory?.id || !takesProps(factory) || prefix === 'export default ') return;
    const { name } = factory.id;
    const parameter = (index: string): Part =>
      indexed(builtin(file, factory, 'Parameters', `typeof ${name}`), index);
    const line = `\n${style.indent}`;
    const members = [
      code`type Element = ${builtin(file, factory, 'ReturnType', `typeof ${name}`)}`,
      code`type ElementType = ${parameter('0')}`,
      code`type IntrinsicElements = ${builtin(file, factory, 'Record', 'string', parameter('1'))}`,
    ].map((member) => code`${line}${style.indent}${member}${style.semicolon}`);
    file.wrap(
      statementOf(factory),
      (inner) =>
        code`${inner}\n${prefix ?? ''}declare namespace ${name} {${line}namespace JSX {${join(members)}${line}}\n}`,
    );
  },
});
