import type { Node } from '../core/ast';
import { isTypeScriptPath } from '../core/extension';
import { originOf } from '../core/facts/origin';
import type { File } from '../core/file';
import { code, type Part } from '../core/fragment';
import { is, nameOf, pathOf, typeArgumentsOf } from '../core/nodes';
import { defineTransform } from '../core/transform';
import { entryOf, isReplacedLibraryType, libraryOf, libraryTypeOf } from './shared/libraries';
import { removeItems } from './shared/members';
import { fillTemplate } from './shared/templates';
import { isLeftToInference } from './shared/type-arguments';
import { JEST_CALLS } from './tables/libraries';

export { parser } from '../core/transform';

/** A type of the typings: by the name that the file imports it under, or else newly imported. */
function nameIn(file: File, from: string, imported: string): Part {
  const existing = file.source
    .nodes('ImportSpecifier')
    .find(
      (each) =>
        nameOf(each.imported) === imported &&
        is(each.parent, 'ImportDeclaration') &&
        each.parent.source.value === from,
    );
  if (existing) return existing.local.name;
  const holder = file.scopes.lookup(imported, file.source.program, 'type')?.declaration;
  return file.needs({ from, imported, takesOver: isReplacedLibraryType(file, holder) });
}

function convertImport(file: File, statement: Node<'ImportDeclaration'>): void {
  const { specifiers } = statement;
  for (const { target, defaults, home, uses } of specifiers.flatMap(
    (each) => libraryTypeOf(file, each) ?? [],
  )) {
    const nameFor = (name: string): Part => nameIn(file, home, name);
    for (const use of uses)
      file.wrap(use, () => fillTemplate(file, target, typeArgumentsOf(use), { defaults, nameFor }));
  }
  const unneeded = specifiers.filter((each) => isReplacedLibraryType(file, each));
  if (unneeded.length > 0 && unneeded.length === specifiers.length) file.remove(statement);
  else removeItems(file, specifiers, new Set(unneeded));
}

function argumentsForCall(file: File, callee: Node): string | undefined {
  const [root, member] = pathOf(callee);
  const binding = file.scopes.bindingOf(root);
  if (!binding) return nameOf(root) === 'jest' ? entryOf(JEST_CALLS, nameOf(member)) : undefined;
  const origin = originOf(file.source, binding);
  return origin && entryOf(libraryOf(file, origin.from)?.calls, nameOf(member) ?? origin.path.at(-1));
}

export default defineTransform({
  name: 'library-types',
  summary:
    "flow-typed's names and argument orders become those of the typings of Redux, React Native, Jest, styled-components, Emotion and Node",
  misses: [
    'A type that is exported again, or reached through `import * as`, keeps its name and arguments.',
    'The targets are those of `@types/styled-components` 5 and of `@types/jest`.',
  ],
  run(file) {
    if (isTypeScriptPath(file.source.path)) return;
    file.find('ImportDeclaration').forEach(({ node }) => convertImport(file, node));
    file.find('CallExpression').forEach(({ node: { callee, typeArguments: list } }) => {
      const target =
        list && list.params.length > 0 && !isLeftToInference(list)
          ? argumentsForCall(file, callee)
          : undefined;
      if (list && target !== undefined)
        file.wrap(list, () => target && code`<${fillTemplate(file, target, list.params)}>`);
    });
  },
});
