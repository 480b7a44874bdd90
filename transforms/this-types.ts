import type { Node } from '../core/ast';
import { generic } from '../core/fragment';
import { closest, contains, is, nameOf } from '../core/nodes';
import { defineTransform } from '../core/transform';

export { parser } from '../core/transform';

const OWNERS = [
  'ClassDeclaration',
  'ClassExpression',
  'DeclareClass',
  'InterfaceDeclaration',
  'DeclareInterface',
] as const;

/** The member of a class or an interface that holds a node. */
function memberAround(node: Node, body: Node): Node {
  return node.parent === body ? node : memberAround(node.parent, body);
}

function isInConstructorHead(node: Node, member: Node): boolean {
  if (is(member, 'MethodDefinition'))
    return member.kind === 'constructor' && !contains(member.value.body, node);
  return is(member, 'ObjectTypeProperty') && member.method && nameOf(member.key) === 'constructor';
}

export default defineTransform({
  name: 'this-types',
  summary:
    "The type `this` becomes the class's name where TypeScript has none: in a constructor's parameters, a static member or an object type",
  run(file) {
    file.find('ThisTypeAnnotation').forEach(({ node }) => {
      const owner = closest(node, ...OWNERS);
      if (!owner?.id || !contains(owner.body, node)) return;
      const member = memberAround(node, owner.body);
      const isStatic = 'static' in member && member.static;
      const nearest = closest(node, 'ObjectTypeAnnotation', 'FunctionDeclaration', 'FunctionExpression');
      const isNested =
        nearest !== undefined && nearest.depth > member.depth + Number(is(member, 'MethodDefinition'));
      if (!isStatic && !isNested && !isInConstructorHead(node, member)) return;
      const parameters = owner.typeParameters?.params ?? [];
      file.replace(node, generic(owner.id.name, ...parameters.map(({ name }) => (isStatic ? 'any' : name))));
    });
  },
});
