import type { Node } from '../core/ast';
import { commentTypeAround } from '../core/comment-types';
import { isTypeKind } from '../core/facts/effects';
import type { File } from '../core/file';
import { code, join, typeOf } from '../core/fragment';
import { is } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { besideStatement } from './shared/ambient';
import { isGlobalLibdefImport } from './shared/libdefs';
import { isReplacedLibraryType } from './shared/libraries';
import { removeItems } from './shared/members';
import { braces } from './shared/names';
import { isUnneededReactImport } from './shared/react';

export { parser } from '../core/transform';

type Import = Node<'ImportDeclaration'>;
type Specifier = Import['specifiers'][number];

const kindOf = (specifier: Specifier): string | null =>
  is(specifier, 'ImportSpecifier') ? specifier.importKind : null;
const keywordAt = ({ range: [start] }: Node, keyword: string): ReturnType<typeof span> =>
  span(start, start + keyword.length);

/** The name now stands for the value, so each use asks for its type. */
function useAsTypeof(file: File, statement: Import, { local }: Specifier): void {
  const binding = file.scopes.bindingOf(local, 'type');
  const references = binding ? file.scopes.referencesTo(binding) : [];
  const cannotAsk = (reference: Node): boolean =>
    !is(reference.parent, 'GenericTypeAnnotation', 'QualifiedTypeIdentifier') ||
    file.scopes.lookupAll(local.name, reference).some((each) => each !== binding);
  if (references.some(cannotAsk) || file.scopes.lookupAll(local.name, local).length > 1) {
    // Exported, extended or beside a value of its name, it must remain a type: the value comes in under another name.
    const value = file.scopes.freeName(`${local.name}Value`);
    const isShorthand =
      is(local.parent, 'ImportSpecifier') && local.parent.imported.range[0] === local.range[0];
    file.replace(local, isShorthand ? `${local.name} as ${value}` : value);
    const alias = `${besideStatement(file, statement)}type ${local.name} = typeof ${value}${file.style.semicolon}`;
    file.wrap(statement, (inner) => code`${inner}${alias}`);
    return;
  }
  for (const reference of references) {
    let use = reference.parent;
    while (is(use, 'QualifiedTypeIdentifier')) use = use.parent;
    file.wrap(use, typeOf);
  }
}

/** TypeScript's `import type` takes a default or named types, not both. */
function moveDefaultIntoBraces(file: File, node: Import): void {
  const [first, second] = node.specifiers;
  if (!is(first, 'ImportDefaultSpecifier') || !second) return;
  const { source } = file;
  const comma = source.findToken(first.range[1], ',');
  if (is(second, 'ImportNamespaceSpecifier')) {
    const next = `${file.style.semicolon}${besideStatement(file, node)}import type`;
    file.edit(comma, join([' from ', node.source, next]));
    return;
  }
  const brace = source.findToken(comma.range[1], '{');
  const gap = source.text.slice(brace.range[1], second.range[0]).match(/^\s*/)?.[0] ?? '';
  file.edit(span(first.range[0], brace.range[1]), code`{${gap}default as ${first},${gap ? '' : ' '}`);
}

/** Moves the `type` specifiers to an `import type` of their own, for tools that cannot read them among values. */
function splitOffTypes(file: File, node: Import, types: readonly Specifier[]): void {
  const { source, style } = file;
  const named = node.specifiers.filter((each) => is(each, 'ImportSpecifier'));
  const [first] = node.specifiers;
  if (first && types.length === named.length) {
    const close = source.findToken((named.at(-1) ?? first).range[1], '}');
    file.edit(span(first.range[1], close.range[1]), '');
  } else {
    removeItems(file, named, new Set(types));
  }
  const names = types
    .filter((each) => !isUnneededReactImport(file, each) && !isReplacedLibraryType(file, each))
    .map((each) => span(source.nextToken(keywordAt(each, kindOf(each) ?? '').range[1]), each.range[1]));
  if (names.length === 0) return;
  const line = besideStatement(file, node);
  const list = source.isMultiline(node)
    ? code`{${join(names.map((name) => code`${line}${style.indent}${name},`))}${line}}`
    : braces(file, join(names, ', '));
  file.wrap(node, (inner) => code`${inner}${line}import type ${list} from ${node.source}${style.semicolon}`);
}

export default defineTransform({
  name: 'type-imports',
  summary:
    '`import typeof` and imports of nothing but types become `import type`, so no run-time import is added or lost',
  run(file) {
    const { source } = file;
    file.find('ImportDeclaration').forEach(({ node }) => {
      if (isGlobalLibdefImport(file, node)) return;
      const { specifiers, importKind } = node;
      // With `{type A}` alone, TypeScript would leave `import {} from` behind.
      const wasComment =
        !isTypeKind(importKind) && commentTypeAround(source.commentTypes, node) !== undefined;
      const hasOnlyTypes =
        wasComment || (specifiers.length > 0 && specifiers.every((each) => isTypeKind(kindOf(each))));
      if (importKind === 'typeof') file.edit(source.findToken(node.range[0], 'typeof'), 'type');
      else if (hasOnlyTypes && !wasComment) file.insert(node.range[0] + 'import'.length, ' type');
      if (isTypeKind(importKind) || wasComment) moveDefaultIntoBraces(file, node);

      const types = specifiers.filter((each) => isTypeKind(kindOf(each)));
      const isSplit = file.settings.inlineTypeImports === false && types.length > 0 && !hasOnlyTypes;
      if (isSplit) splitOffTypes(file, node, types);

      for (const specifier of specifiers) {
        const kind = kindOf(specifier);
        if (hasOnlyTypes && kind) file.removeToken(keywordAt(specifier, kind));
        else if (kind === 'typeof' && !isSplit) file.edit(keywordAt(specifier, kind), 'type');
        if (importKind === 'typeof' || kind === 'typeof') useAsTypeof(file, node, specifier);
      }
    });
  },
});
