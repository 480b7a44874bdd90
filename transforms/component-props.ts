import type { ClassNode, Node } from '../core/ast';
import { isTypeScriptPath } from '../core/extension';
import type { File } from '../core/file';
import { code, join, type Part } from '../core/fragment';
import { annotationOf, is } from '../core/nodes';
import { defineTransform } from '../core/transform';
import { builtin } from './shared/names';
import { reactMemberOf } from './shared/react';

export { parser } from '../core/transform';

const isNothing = (type: Node | undefined): boolean =>
  is(
    type,
    'VoidTypeAnnotation',
    'NullLiteralTypeAnnotation',
    'UndefinedTypeAnnotation',
    'EmptyTypeAnnotation',
  );

/** TypeScript takes a class whose props or state are `void` for no component at all. */
function convertBase(file: File, { superClass, superTypeArguments: list }: ClassNode): void {
  if (!superClass || !list || !/^(Pure)?Component$/.test(reactMemberOf(file, superClass) ?? '')) return;
  // Before Flow 0.53, the default props came first.
  const isOldOrder = list.params.length === 3 && !isTypeScriptPath(file.source.path);
  const [props, state] = isOldOrder ? list.params.slice(1) : list.params;
  if (!props || !(isOldOrder || isNothing(props) || isNothing(state))) return;
  const kept: Part[] = [isNothing(props) ? 'object' : props, ...(state && !isNothing(state) ? [state] : [])];
  file.wrap(list, () => code`<${join(kept, ', ')}>`);
}

function convertSpreadProps(file: File): void {
  const types = file.source.nodes('JSXSpreadAttribute').flatMap(({ argument }) => {
    const binding = file.scopes.bindingOf(argument);
    const isProps =
      binding?.kind === 'parameter' && 'params' in binding.scope && binding.scope.params[0] === binding.id;
    const type = isProps ? annotationOf(binding.id) : undefined;
    return is(type, 'MixedTypeAnnotation', 'UnknownTypeAnnotation') ? [type] : [];
  });
  for (const type of new Set(types))
    file.wrap(type, () => builtin(file, type, 'Record', 'string', 'unknown'));
}

export default defineTransform({
  name: 'component-props',
  summary:
    'Props and state get types that JSX takes: no `void` in `Component<Props, void>`, and an object for `mixed` props that are spread',
  run(file) {
    file.find('ClassDeclaration', 'ClassExpression').forEach(({ node }) => convertBase(file, node));
    convertSpreadProps(file);
  },
});
