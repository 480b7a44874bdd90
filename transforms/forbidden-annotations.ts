import type { Node } from '../core/ast';
import type { File } from '../core/file';
import { annotationOf, is, nameOf } from '../core/nodes';
import { span } from '../core/text';
import { defineTransform } from '../core/transform';
import { turnIntoComment } from './shared/comment-out';
import { removeMembers } from './shared/members';
import { usesOf } from './shared/names';
import { isTopType } from './shared/weak-types';

export { parser } from '../core/transform';

function removeAnnotation(file: File, start: number, end: number): void {
  file.edit(span(file.source.skipBlanksBack(start), end), '');
}

/** A constructor cannot be generic, so its type parameters give way to their bounds. */
function eraseTypeParameters(file: File, list: Node<'TypeParameterDeclaration'>): void {
  file.remove(list);
  for (const parameter of list.params) {
    for (const use of usesOf(file, parameter)) file.replace(use, parameter.bound ?? 'unknown');
  }
}

function isInStaticMember(node: Node, body: Node): boolean {
  if (node.parent === body) return 'static' in node && node.static;
  return node.depth > body.depth && isInStaticMember(node.parent, body);
}

export default defineTransform({
  name: 'forbidden-annotations',
  summary:
    'Annotations go where TypeScript forbids them: results of constructors and setters, loop variables, parts of patterns and constructors of interfaces',
  findings: {
    'class-type-parameter-in-static': {
      severity: 'approximate',
      message:
        "A static member cannot use its class's type parameter `{{name}}` in TypeScript, so it became `any`",
      hint: 'Give the member a type parameter of its own.',
    },
    'constructor-in-interface': {
      severity: 'approximate',
      message:
        'An interface cannot prescribe a constructor in TypeScript, so `{{signature}}` is no longer checked',
      hint: 'Where the class itself is passed, give it the type `new (...) => T` with these parameters.',
    },
    'annotation-not-allowed': {
      severity: 'approximate',
      message: 'TypeScript allows no annotation on {{place}}, so `{{type}}` is no longer checked there',
      hint: 'If the inferred type is not enough, annotate the value that it comes from, or narrow it.',
    },
  },
  run(file) {
    const { source } = file;
    const report = (node: Node, place: string): void =>
      file.report('annotation-not-allowed', node, { place, type: source.textOf(node) });

    file.find('MethodDefinition', 'Property').forEach(({ node: { kind, value } }) => {
      if ((kind !== 'constructor' && kind !== 'set') || !is(value, 'FunctionExpression')) return;
      if (value.returnType) removeAnnotation(file, ...value.returnType.range);
      if (!value.typeParameters) return;
      report(value.typeParameters, 'a constructor');
      eraseTypeParameters(file, value.typeParameters);
    });

    file.find('ObjectTypeProperty', 'DeclareMethodDefinition').forEach(({ node }) => {
      const value = is(node.value, 'TypeAnnotation') ? node.value.typeAnnotation : node.value;
      const isConstructor =
        (is(node, 'DeclareMethodDefinition') || node.method) &&
        !node.static &&
        nameOf(node.key) === 'constructor' &&
        is(node.parent.parent, 'DeclareClass', 'ClassDeclaration');
      if ((node.kind !== 'set' && !isConstructor) || !is(value, 'FunctionTypeAnnotation')) return;
      const colon =
        value.returnType && source.tokenBefore(source.withParentheses(value.returnType).range[0], ':');
      if (colon) removeAnnotation(file, colon.range[0], value.range[1]);
      if (!value.typeParameters) return;
      report(value.typeParameters, 'a constructor');
      eraseTypeParameters(file, value.typeParameters);
    });

    // TypeScript would take it for a method, which no class has.
    file.find('InterfaceDeclaration', 'DeclareInterface').forEach(({ node }) => {
      const constructors = node.body.properties.filter(
        (member) => is(member, 'ObjectTypeProperty') && member.method && nameOf(member.key) === 'constructor',
      );
      removeMembers(
        file,
        node.body,
        constructors.filter((member) => !turnIntoComment(file, member)),
      );
      for (const member of constructors)
        file.report('constructor-in-interface', member, { signature: source.textOf(member) });
    });

    file.find('ForInStatement', 'ForOfStatement').forEach(({ node: { left } }) => {
      const id = is(left, 'VariableDeclaration') ? left.declarations[0]?.id : undefined;
      if (!is(id, 'Identifier', 'ObjectPattern', 'ArrayPattern') || !id.typeAnnotation) return;
      removeAnnotation(file, ...id.typeAnnotation.range);
      report(id.typeAnnotation.typeAnnotation, 'a loop variable');
    });

    file.find('ClassDeclaration', 'ClassExpression', 'DeclareClass').forEach(({ node }) => {
      const uses = node.typeParameters?.params.flatMap((parameter) => usesOf(file, parameter)) ?? [];
      for (const use of uses.filter((each) => isInStaticMember(each, node.body))) {
        file.replace(use, 'any');
        file.report('class-type-parameter-in-static', use, { name: source.textOf(use) });
      }
    });

    file.find('ArrayPattern', 'ObjectPattern').forEach(({ node }) => {
      const items = is(node, 'ArrayPattern') ? node.elements : node.properties;
      for (const annotation of items.flatMap(
        (item) => (item && annotationOf(is(item, 'Property') ? item.value : item)) ?? [],
      )) {
        removeAnnotation(file, ...annotation.parent.range);
        report(annotation, 'a part of a pattern');
      }
    });

    file.find('CatchClause').forEach(({ node: { param } }) => {
      const annotation = is(param, 'Identifier', 'ObjectPattern') ? param.typeAnnotation : null;
      if (!annotation || isTopType(file, annotation.typeAnnotation)) return;
      removeAnnotation(file, ...annotation.range);
      report(annotation.typeAnnotation, 'a caught error');
    });
  },
});
