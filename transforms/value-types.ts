import type { Node } from '../core/ast';
import { originOf } from '../core/facts/origin';
import { holdsData, holdsEnum } from '../core/facts/values';
import type { File } from '../core/file';
import { code, indexed, typeOf, type Part } from '../core/fragment';
import { is, nameOf, pathOf, typeArgumentsOf } from '../core/nodes';
import { readsSyntaxOf } from '../core/settings';
import { defineTransform } from '../core/transform';
import { becomesImportEquals } from './shared/commonjs';
import { argumentsOfBuiltin, builtin, referenceTaking, TYPE_REFERENCES } from './shared/names';
import { isComputedKey } from './shared/members';
import { reactMemberOf, reactType } from './shared/react';
import { isValueUsedAsType } from './shared/value-types';

export { parser } from '../core/transform';

/** For a name that stays a variable holding what `require` gave: the same name, reached as a type. */
function requiredType(file: File, name: Node): Part | undefined {
  const [root, ...members] = pathOf(name);
  const binding = file.scopes.bindingOf(root, 'type');
  if (!is(binding?.declaration, 'VariableDeclarator') || becomesImportEquals(file, binding.declaration))
    return undefined;
  const origin = originOf(file.source, binding);
  if (!origin) return undefined;
  const from = origin.from.replace(/^(\..*)\.jsx?$/, file.settings.keepSpecifierExtensions ? '$&' : '$1');
  const [imported, ...rest] = [...origin.path, ...members.map((member) => nameOf(member) ?? '')];
  if (imported === undefined) return `import(${file.quote(from)})`;
  const as = imported === 'default' ? binding.name : imported;
  return code`${file.needs({ from, imported, as })}${rest.map((member) => `.${member}`).join('')}`;
}

const takesElement = (file: File, outer: Node | undefined): boolean =>
  is(outer, 'GenericTypeAnnotation') && /^(PropsOf|PropOf|RefOf)$/.test(reactMemberOf(file, outer.id) ?? '');

/** As a type, a component stands for its elements. No other function is a type at all. */
function isComponent(file: File, name: Node, outer: Node | undefined): boolean {
  const target = file.facts.resolve({ source: file.source, node: name });
  if (target?.kind === 'declaration' && target.binding.kind === 'function') {
    return /Component/.test(target.binding.declaration.type) || takesElement(file, outer);
  }
  return takesElement(file, outer) && isValueUsedAsType(file, name);
}

/** The type that a value's name stands for: a class's instances, an enum's members, or else the value itself. */
function typeHeldBy(file: File, name: Node, value: Part): Part {
  const located = { source: file.source, node: name };
  if (holdsEnum(file.facts, located))
    return indexed(builtin(file, name, 'Parameters', typeOf(code`${value}.getName`)), '0');
  return holdsData(file.facts, located) ? typeOf(value) : builtin(file, name, 'InstanceType', typeOf(value));
}

export default defineTransform({
  name: 'value-types',
  summary:
    'A class that is held in a variable, or comes from `require`, still works as a type, and a component stands for its elements',
  findings: {
    'class-arguments-dropped': {
      severity: 'approximate',
      message:
        "This class is held in a variable, and the project's tools are too old to read type arguments after `typeof`, so they are left out",
      hint: 'Import the class as a type from the module that declares it, and give it the arguments again.',
    },
  },
  run(file) {
    file.find(...TYPE_REFERENCES).forEach(({ node }) => {
      const outer = referenceTaking(node);
      const isKey =
        is(node.parent, 'ObjectTypeIndexer') && node.parent.key === node && isComputedKey(file, node.parent);
      if (isKey || reactMemberOf(file, node.id) !== undefined) return;
      if (isComponent(file, node.id, outer)) {
        file.wrap(node, (value) =>
          takesElement(file, outer)
            ? typeOf(value)
            : reactType(file, node, 'ReactElement', reactType(file, node, 'ComponentProps', typeOf(value))),
        );
      } else if (!isValueUsedAsType(file, node.id)) {
        const type = requiredType(file, node.id);
        if (type) file.replace(node.id, type);
      } else if (!(outer && argumentsOfBuiltin(file, outer, 'Class')) && !is(node.parent, 'DeclareClass')) {
        const losesArguments =
          typeArgumentsOf(node).length > 0 && !readsSyntaxOf(file.settings, 'type arguments after `typeof`');
        if (losesArguments) file.report('class-arguments-dropped', node);
        file.wrap(node, (value) => typeHeldBy(file, node.id, losesArguments ? node.id : value));
      }
    });
  },
});
