import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { code } from '../core/fragment';
import { is } from '../core/nodes';
import { defineTransform } from '../core/transform';
import { span } from '../core/text';
import { argumentsOfBuiltin, referenceTaking, TYPE_REFERENCES } from './shared/names';
import { isLeftToInference, isPlaceholder, typeParametersOf } from './shared/type-arguments';
import { isValueUsedAsType } from './shared/value-types';
import { BUILTIN_ARITY } from './tables/builtin-arity';

export { parser } from '../core/transform';

function requiredCount(file: File, name: Node): number {
  const builtin = BUILTIN_ARITY.get(file.globalName(name) ?? '');
  return builtin ?? typeParametersOf(file, name).filter((parameter) => !parameter.default).length;
}

/** `Foo<*>` may lose its arguments if every one of them defaults to `any`. */
function defaultsDoTheJob(file: File, list: Node<'TypeParameterInstantiation'>): boolean {
  if (
    !is(list.parent, 'GenericTypeAnnotation') ||
    !list.params.every((each) => is(each, 'ExistsTypeAnnotation'))
  ) {
    return false;
  }
  const parameters = typeParametersOf(file, list.parent.id);
  return (
    parameters.length > 0 &&
    parameters.every((each) => is(each.default, 'AnyTypeAnnotation', 'ExistsTypeAnnotation'))
  );
}

/** TypeScript ends a type at a line break before its `<`. */
function keepBracketOnLine(file: File, { parent, range: [start] }: Node<'TypeParameterInstantiation'>): void {
  const name = is(parent, 'GenericTypeAnnotation', 'InterfaceExtends', 'ClassImplements')
    ? parent.id
    : undefined;
  if (!name || !file.source.isMultiline(span(name.range[1], start))) return;
  file.insert(name.range[1], '<');
  file.edit(span(start, start + 1), '');
}

export default defineTransform({
  name: 'type-arguments',
  summary:
    'Empty `<>` and trailing commas go; `*`, `_` and missing type arguments are left to inference or become `any`',
  findings: {
    'existential-type': {
      severity: 'approximate',
      message: '`*` became `any`: TypeScript cannot infer a type here',
      hint: 'Write the type that is meant, or `unknown`.',
    },
    'partial-type-arguments': {
      severity: 'approximate',
      message: 'TypeScript cannot infer only some type arguments, so it now infers them all',
      hint: 'Write all the arguments if the inferred ones are too narrow or too wide.',
    },
    'missing-type-arguments': {
      severity: 'approximate',
      message: '`{{name}}` had no type arguments, which Flow read as `any`',
      hint: 'Replace `any` with the types that are meant.',
    },
  },
  run(file) {
    const dropped = new Set<Node>();
    file.find('TypeParameterInstantiation').forEach(({ node }) => {
      const isInferred = isLeftToInference(node);
      const last = node.params.at(-1);
      if (last && !isInferred && !defaultsDoTheJob(file, node)) {
        const comma = file.source.tokenBefore(node.range[1] - 1, ',');
        if (comma) file.edit(comma, '');
        keepBracketOnLine(file, node);
        return;
      }
      dropped.add(node);
      file.edit(span(...node.range), '');
      const isWritten = (type: Node): boolean => !is(type, 'ExistsTypeAnnotation') && !isPlaceholder(type);
      if (isInferred && node.params.some(isWritten)) file.report('partial-type-arguments', node);
    });

    file.find('ExistsTypeAnnotation').forEach(({ node }) => {
      if (dropped.has(node.parent)) return;
      file.replace(node, 'any');
      file.report('existential-type', node);
    });

    const complete = (name: Node, reference: Node): void => {
      const count = requiredCount(file, name);
      if (count === 0) return;
      file.wrap(reference, (inner) => code`${inner}<${Array(count).fill('any').join(', ')}>`);
      file.report('missing-type-arguments', name, { name: file.source.textOf(name) });
    };
    file.find(...TYPE_REFERENCES).forEach(({ node }) => {
      const outer = referenceTaking(node);
      const isClassItself = outer && argumentsOfBuiltin(file, outer, 'Class');
      if (!node.typeArguments && !isClassItself && !isValueUsedAsType(file, node.id)) complete(node.id, node);
    });
    file
      .find('ClassDeclaration', 'ClassExpression')
      .forEach(({ node: { superClass, superTypeArguments } }) => {
        if (superClass && !superTypeArguments && !file.globalName(superClass))
          complete(superClass, superClass);
      });
  },
});
