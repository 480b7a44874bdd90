import type { Node } from '../core/ast';
import { isTypeScriptPath } from '../core/extension';
import type { File } from '../core/file';
import { code, copyOf, generic, join, keyOf, type Part } from '../core/fragment';
import { is, nameOf, pathOf, typeArgumentsOf } from '../core/nodes';
import type { Binding } from '../core/scope';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { removeItems } from './shared/members';
import { builtin, TYPE_REFERENCES, type TypeReference } from './shared/names';
import { reactMemberOf, reactType } from './shared/react';
import { layerOf, withOptionalKeys } from './shared/spreads';
import { isLeftToInference, isUnbounded } from './shared/type-arguments';
import { REACT_TYPES, SYNTHETIC_EVENTS, type ReactEntry } from './tables/react';

export { parser } from '../core/transform';

/** Points imports from `react` at TypeScript's names, and returns the local name that each then has. */
function convertImports(file: File): Map<Binding, string> {
  const { scopes } = file;
  const localNames = new Map<Binding, string>();
  const given = new Set<string>();
  for (const statement of file.source.nodes('ImportDeclaration')) {
    const unneeded = new Set<Node>();
    for (const specifier of statement.specifiers) {
      const { local } = specifier;
      const binding = scopes.bindingOf(local, 'type');
      const entry = REACT_TYPES.get(reactMemberOf(file, local) ?? '');
      if (!binding || !entry || !is(specifier, 'ImportSpecifier')) continue;
      if (!entry.name) {
        unneeded.add(specifier);
        continue;
      }
      const isAliased = specifier.imported.range[0] !== local.range[0];
      const isExported = scopes.referencesTo(binding).some(({ parent }) => is(parent, 'ExportSpecifier'));
      const canRename = !isAliased && !isExported && !scopes.isTaken(entry.name) && !given.has(entry.name);
      const name = canRename ? entry.name : local.name;
      given.add(name);
      localNames.set(binding, name);
      if (nameOf(specifier.imported) === entry.name) continue;
      file.edit(
        span(specifier.imported.range[0], local.range[1]),
        name === entry.name ? name : `${entry.name} as ${name}`,
      );
    }
    if (unneeded.size === 0) continue;
    if (unneeded.size === statement.specifiers.length) file.remove(statement);
    else removeItems(file, statement.specifiers, unneeded);
  }
  return localNames;
}

/** `React.Ref<T>` takes the instance in today's Flow and in TypeScript, and took the component before. */
function alreadyTakesInstance(file: File, node: TypeReference): boolean {
  const [type] = typeArgumentsOf(node);
  if (!is(type, 'GenericTypeAnnotation'))
    return !is(type, 'TypeofTypeAnnotation', 'StringLiteralTypeAnnotation');
  const member = reactMemberOf(file, type.id);
  return member === undefined || !/(Component|ComponentType|ElementType)$/.test(member);
}

/** A class needs no help from React to name its instances, and TypeScript may not take it for a component. */
function isTypeOfClass({ facts, source }: File, type: Node): boolean {
  const target = is(type, 'TypeofTypeAnnotation')
    ? facts.resolve({ source, node: type.argument }, 'value')
    : undefined;
  return target?.kind === 'declaration' && target.binding.kind === 'class';
}

function convertReference(
  file: File,
  node: TypeReference,
  member: string,
  localNames: Map<Binding, string>,
): void {
  // The object of helpers is no type in Flow either, but is often written for the children.
  if (member === 'Children') return file.replace(node, reactType(file, node, 'ReactNode'));
  const [root] = pathOf(node.id);
  const binding = file.scopes.bindingOf(root, 'type');
  const entry: ReactEntry =
    member === 'Ref' && alreadyTakesInstance(file, node)
      ? { name: member }
      : (REACT_TYPES.get(member) ?? { name: member });
  const { name = '', rewrite } = entry;
  const imported = binding && localNames.get(binding);
  const isQualified = binding && root !== node.id;
  // A name that is the same in TypeScript needs nothing.
  if (binding && !REACT_TYPES.has(member) && (binding.kind === 'import' || isQualified)) return;
  const own: Part = imported ?? (isQualified ? `${binding.name}.${name}` : reactType(file, node, name));
  if (!rewrite) return own === file.source.textOf(node.id) ? undefined : file.replace(node.id, own);

  const renamed = new Set(localNames.values());
  const react = (other: string, ...parts: Part[]): Part =>
    renamed.has(other) ? generic(other, ...parts) : reactType(file, node, other, ...parts);
  const [first, second] = typeArgumentsOf(node);
  const type = rewrite(
    {
      own: (...parts) => generic(own, ...parts),
      react,
      component: (type) =>
        isUnbounded(file, type) ? builtin(file, node, 'Extract', type, react('ElementType')) : type,
      instanceOf: (type) =>
        isTypeOfClass(file, type) ? builtin(file, node, 'InstanceType', type) : undefined,
      helper: (need, ...parts) => generic(file.needs(need), ...parts),
      withDefaults: (props, defaults) =>
        layerOf(file, defaults).keys?.size === 0
          ? props
          : withOptionalKeys(file, node, props, keyOf(defaults)),
    },
    first,
    second,
  );
  file.replace(node, type);
}

function convertEvent(
  file: File,
  node: TypeReference,
  { name, takesEvent }: { name: string; takesEvent: boolean },
): void {
  const [target, event] = typeArgumentsOf(node);
  // An import of `MouseEvent` would hide the DOM's.
  const type =
    name === 'SyntheticEvent' || file.scopes.lookup('React', node)
      ? reactType(file, node, name)
      : file.needs({ from: 'react', imported: name, as: `React${name}` });
  if (target && event && !takesEvent) file.replace(node, generic(type, target));
  else file.replace(node.id, type);
}

/** Flow writes `forwardRef<Props, Instance>`. Nothing but the names tells that an earlier run has turned them round. */
function takesPropsFirst({ source }: File, call: Node<'CallExpression'>): boolean {
  if (isTypeScriptPath(source.path)) return false;
  const [first, second] = typeArgumentsOf(call).map((type) => /Props\b|^\{/.test(source.textOf(type)));
  return /@flow\b/.test(source.text) || first === true || second !== true;
}

function convertCall(
  file: File,
  call: Node<'CallExpression'>,
  list: Node<'TypeParameterInstantiation'>,
): void {
  const member = reactMemberOf(file, call.callee);
  const [first, second] = list.params;
  if (!member || !first || isLeftToInference(list)) return;
  if (member === 'forwardRef' && second && takesPropsFirst(file, call))
    file.replace(list, code`<${join([second, first], ', ')}>`);
  else if (member === 'memo' && second) file.replace(list, code`<${first}>`);
  // TypeScript's forms of these have other parameters than Flow's, and infer them.
  else if (member === 'useImperativeHandle' && !second)
    file.replace(list, code`<${first}, ${copyOf(first)}>`);
  else if (member === 'useReducer' || member === 'lazy') file.replace(list, '');
}

export default defineTransform({
  name: 'react-types',
  summary: "Flow's React types and `Synthetic*Event` become those that both `@types/react` 18 and 19 have",
  misses: [
    '`Element<C>` checks the props of `C`, but TypeScript cannot tell which component a JSX element was made from.',
  ],
  run(file) {
    if (!/[rR]eact|Synthetic/.test(file.source.text)) return;
    const localNames = convertImports(file);
    file.find(...TYPE_REFERENCES).forEach(({ node }) => {
      const member = reactMemberOf(file, node.id);
      const event = SYNTHETIC_EVENTS.get(file.globalName(node.id) ?? '');
      const isUnknownGlobal =
        member !== undefined && nameOf(node.id)?.startsWith('React$') && !REACT_TYPES.has(member);
      if (event) convertEvent(file, node, event);
      else if (member !== undefined && !isUnknownGlobal) convertReference(file, node, member, localNames);
    });
    file.find('CallExpression').forEach(({ node }) => {
      if (node.typeArguments) convertCall(file, node, node.typeArguments);
    });
  },
});
