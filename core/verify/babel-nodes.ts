// Babel's own node types, as ESTree has them. Its `estree` plugin would do this, but slows the parse by half.
import { child, children, type Tree } from './tree';

function method(node: Tree, type: string, kind: unknown): Tree {
  const { key, computed, decorators, params, body, async, generator, start } = node;
  const value = { type: 'FunctionExpression', params, body, async, generator, start };
  return {
    type,
    key,
    kind,
    computed,
    decorators,
    static: node.static,
    method: node.kind === 'method',
    value,
    start,
  };
}

function literal(node: Tree, raw: unknown = child(node, 'extra')?.raw): Tree {
  return { type: 'Literal', raw, value: node.value, start: node.start };
}

export function asEstree(node: Tree): Tree {
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BigIntLiteral':
    case 'RegExpLiteral':
    case 'DirectiveLiteral':
      return literal(node);
    case 'BooleanLiteral':
      return literal(node, String(node.value));
    case 'NullLiteral':
      return literal(node, 'null');
    case 'Directive':
      return { type: 'ExpressionStatement', expression: node.value, start: node.start };
    case 'JSXText':
      return node.raw === undefined ? { ...node, raw: child(node, 'extra')?.raw } : node;
    case 'ObjectProperty':
      return {
        type: 'Property',
        kind: 'init',
        key: node.key,
        value: node.value,
        computed: node.computed,
        start: node.start,
      };
    case 'ObjectMethod':
      return method(node, 'Property', node.kind === 'method' ? 'init' : node.kind);
    case 'ClassMethod':
    case 'ClassPrivateMethod':
      return method(node, 'MethodDefinition', node.kind);
    case 'ClassProperty':
    case 'ClassPrivateProperty':
      return { ...node, type: 'PropertyDefinition' };
    case 'PrivateName':
      return { type: 'PrivateIdentifier', name: child(node, 'id')?.name, start: node.start };
    case 'OptionalMemberExpression':
    case 'OptionalCallExpression':
      return { ...node, type: node.type.slice('Optional'.length), isInChain: true };
    case 'ExportNamedDeclaration': {
      const [first] = children(node, 'specifiers');
      const isAll = first?.type === 'ExportNamespaceSpecifier';
      return isAll ? { ...node, type: 'ExportAllDeclaration', exported: first.exported } : node;
    }
    default:
      return node;
  }
}

/** Whether a member or a call is skipped when an earlier `?.` meets null. Parentheses end a chain. */
export function isInChain(node: Tree): boolean {
  if (node.isInChain === true || node.optional === true) return true;
  // Only flow-parser's nodes have a range, and leave this to be worked out.
  let inner = node.range ? (child(node, 'object') ?? child(node, 'callee')) : undefined;
  while (inner?.type === 'NonNullExpression') inner = child(inner, 'expression');
  return (inner?.type === 'MemberExpression' || inner?.type === 'CallExpression') && isInChain(inner);
}
