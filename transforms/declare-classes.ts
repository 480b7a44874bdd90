import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { code, copyOf, generic, join, type Part } from '../core/fragment';
import { is, membersOf, statementOf } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { besideStatement, declareAt, exportPrefixOf, implementationOf, ownSpecifier } from './shared/ambient';
import { braces } from './shared/names';

export { parser } from '../core/transform';

type Declared = Node<'DeclareClass'>;

/** A class body takes semicolons only, and no `proto`. */
function convertMembers(file: File, node: Declared, removed: readonly Node[]): void {
  const { source } = file;
  for (const member of membersOf(node.body)) {
    const separator = source.tokenAfter(member.range[1], ',');
    if (removed.includes(member)) {
      const end = separator ?? source.tokenAfter(member.range[1], ';') ?? member;
      file.remove(span(member.range[0], end.range[1]));
      continue;
    }
    if (separator) file.edit(separator, ';');
    if (is(member, 'ObjectTypeProperty') && member.proto)
      file.removeToken(source.findToken(member.range[0], 'proto'));
  }
}

/** Mixins and call signatures have no place in a class, but an interface of the same name adds them to it. */
function mergedInterface(file: File, node: Declared, prefix: string, name = node.id.name): Part[] {
  const calls = node.body.callProperties.filter((each) => !each.static);
  const [firstMixin] = node.mixins;
  if (!firstMixin && calls.length === 0) return [];
  if (firstMixin) {
    const keyword = file.source.tokenBefore(firstMixin.range[0], 'mixins') ?? firstMixin;
    file.edit(
      span(file.source.skipBlanksBack(keyword.range[0]), (node.mixins.at(-1) ?? firstMixin).range[1]),
      '',
    );
  }
  const heritage = firstMixin ? code` extends ${join(node.mixins.map(copyOf), ', ')}` : '';
  const body = calls.length > 0 ? braces(file, join(calls.map(copyOf), '; ')) : '{}';
  return [
    code`${prefix}interface ${name}${node.typeParameters ? copyOf(node.typeParameters) : ''}${heritage} ${body}`,
  ];
}

/**
 * Babel refuses a class and a function of one name in one scope, and TypeScript lets the two be exported
 * only beside a namespace. So the module adds the class to itself.
 */
function addToOwnModule(file: File, node: Declared, merged: readonly Part[]): void {
  file.removeToken(file.source.findToken(node.range[0], 'declare'));
  const namespace = `namespace ${node.id.name} {} // Lets the class merge with the function.`;
  file.wrap(node, (inner) =>
    join([`declare module ${ownSpecifier(file)} {`, inner, ...merged, namespace, '}'], '\n'),
  );
}

/** TypeScript merges nothing with a default export, and older Babel takes a class beside a function for a duplicate. */
const canMerge = ({ settings, isDeclarationFile }: File, prefix: string): boolean =>
  prefix === '' ? isDeclarationFile || settings.mergesClassWithFunction !== false : prefix === 'export ';

/** Where the two cannot merge, the class goes by another name, and its own is left to the type of its instances. */
function setApart(file: File<'class-beside-function'>, node: Declared): void {
  const { id, typeParameters } = node;
  const name = file.scopes.freeName(`${id.name}Class`);
  const instance = generic(name, ...(typeParameters?.params.map((each) => each.name) ?? []));
  const alias = code`type ${id.name}${copyOf(typeParameters ?? '')} = ${instance}${file.style.semicolon}`;
  const merged = mergedInterface(file, node, '', name);
  file.replace(id, name);
  file.wrap(node, (inner) => join([inner, ...merged, alias], besideStatement(file, node)));
  file.report('class-beside-function', node, { name: id.name });
}

export default defineTransform({
  name: 'declare-classes',
  summary:
    '`declare class` gets a class body; its mixins and call signatures move to declarations that merge with it',
  findings: {
    'class-beside-function': {
      severity: 'approximate',
      message:
        'The declared class `{{name}}` cannot merge with its function here, so it types instances, but neither `new {{name}}` nor static members',
      hint: 'Make the function a class. Or export it by a statement of its own, and compile with Babel 7.17 or later.',
    },
    'class-extends-call': {
      severity: 'untranslatable',
      message: 'A declared class cannot extend the result of a call in TypeScript, so its parent was dropped',
      hint: 'Declare a constant with the type of that result, and extend it.',
    },
  },
  run(file) {
    file.find('DeclareClass').forEach(({ node }) => {
      const { source, style } = file;
      convertMembers(file, node, node.body.callProperties);
      for (const parent of node.extends.filter((each) => is(each, 'DeclareClassExtendsCall'))) {
        const keyword = source.tokenBefore(parent.range[0], 'extends') ?? parent;
        file.removeToken(span(keyword.range[0], parent.range[1]));
        file.report('class-extends-call', parent);
      }

      // A function that is called with `new` merges with its declared class, if both are exported or neither.
      const implementation = implementationOf(file, node);
      const prefix = exportPrefixOf(implementation ?? node);
      const statement = statementOf(node);
      const addedPrefix = implementation && statement === node && prefix === 'export ' ? prefix : '';
      const functions = node.body.callProperties
        .filter((each) => each.static)
        .map(({ value }) => {
          const keywords =
            implementation || prefix.includes('default') ? prefix : `${prefix}${declareAt(node)}`;
          return code`${keywords}function ${node.id.name}${copyOf(value)}${style.semicolon}`;
        });
      const line = besideStatement(file, statement);
      if (implementation && functions.length > 0) {
        file.wrap(statementOf(implementation), (inner) => join([...functions, inner], line));
      }
      if (implementation && statement === node && !canMerge(file, prefix)) return setApart(file, node);
      const after = [...mergedInterface(file, node, prefix), ...(implementation ? [] : functions)];
      // A file that stays `.js`, as under the stock runner, could not be parsed again with a plain class there.
      if (addedPrefix && !file.isDeclarationFile && file.facts.modules) addToOwnModule(file, node, after);
      else if (addedPrefix || after.length > 0)
        file.wrap(statement, (inner) => join([code`${addedPrefix}${inner}`, ...after], line));
    });
  },
});
