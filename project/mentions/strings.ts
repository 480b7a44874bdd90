// Reads a string that code puts together from parts, such as `path.join(__dirname, 'a.js')`, without running it.
import { dirname } from 'node:path';
import type { Node, Range } from '../../core/ast';
import { is, nameOf, pathOf, withoutCasts } from '../../core/nodes';
import type { Source } from '../../core/source';

/** Stands for a part that is not known. */
export const UNKNOWN = '\0';
const MAX_DEPTH = 8;

export interface Built {
  /** The whole expression. */
  node: Node;
  value: string;
  /** The text of its last part, inside the quotes. */
  range: Range;
}

/** `join` for `path.join(...)`. */
export function calleeNameOf(call: Node): string | undefined {
  if (!is(call, 'CallExpression', 'NewExpression')) return undefined;
  const callee = withoutCasts(call.callee);
  return nameOf(is(callee, 'MemberExpression') ? callee.property : callee);
}

function joinsPaths(node: Node<'CallExpression'>): boolean {
  if (!/^(join|resolve)$/.test(calleeNameOf(node) ?? '')) return false;
  if (!is(node.callee, 'MemberExpression')) return true;
  const { object } = node.callee;
  const owner = is(object, 'CallExpression') ? object.arguments[0] : pathOf(object).at(-1);
  return /path$|^posix$/i.test(nameOf(owner) ?? '');
}

function valueOf(source: Source, expression: Node, depth = 0): string {
  const node = withoutCasts(expression);
  const read = (part: Node): string => (depth < MAX_DEPTH ? valueOf(source, part, depth + 1) : UNKNOWN);
  if (is(node, 'Literal')) return typeof node.value === 'string' ? node.value : UNKNOWN;
  if (is(node, 'TemplateLiteral')) {
    const parts = node.expressions.map(read);
    return node.quasis.map(({ value }, index) => (value.cooked ?? '') + (parts[index] ?? '')).join('');
  }
  if (is(node, 'BinaryExpression') && node.operator === '+') return read(node.left) + read(node.right);
  if (/^(__dirname|import\.meta\.dirname)$/.test(source.textOf(node))) return dirname(source.path);
  if (/^(__filename|import\.meta\.(filename|url))$/.test(source.textOf(node))) return source.path;
  if (is(node, 'CallExpression')) {
    if (joinsPaths(node)) return node.arguments.map(read).join('/');
    const [name, argument] = [calleeNameOf(node), node.arguments[0] ? read(node.arguments[0]) : UNKNOWN];
    if (name === 'cwd') return '.';
    if (name === 'fileURLToPath') return argument;
    return name === 'dirname' && !argument.includes(UNKNOWN) ? dirname(argument) : UNKNOWN;
  }
  const declaration = is(node, 'Identifier') ? source.scopes.bindingOf(node)?.declaration : undefined;
  const isNamed = is(declaration, 'VariableDeclarator') && is(declaration.id, 'Identifier');
  return isNamed && declaration.init ? read(declaration.init) : UNKNOWN;
}

/** The largest expression that ends in `node`. Undefined if more is added after it. */
function wholeOf(node: Node): Node | undefined {
  const { parent } = node;
  if (is(parent, 'BinaryExpression') && parent.operator === '+')
    return parent.right === node ? wholeOf(parent) : undefined;
  return is(parent, 'CallExpression') && joinsPaths(parent) && parent.arguments.at(-1) === node
    ? wholeOf(parent)
    : node;
}

/** The strings of a file whose last part `isWanted` picks. */
export function stringsIn(source: Source, isWanted: (text: string, node: Node) => boolean): Built[] {
  return source.nodes('Literal', 'TemplateLiteral').flatMap((literal): Built[] => {
    const last = is(literal, 'Literal') ? literal.value : literal.quasis.at(-1)?.value.raw;
    const node = typeof last === 'string' && isWanted(last, literal) ? wholeOf(literal) : undefined;
    if (!node || is(literal.parent, 'TaggedTemplateExpression')) return [];
    return [{ node, value: valueOf(source, node), range: [literal.range[0] + 1, literal.range[1] - 1] }];
  });
}

/** The keys of the object literals that lead to a node, from the outermost. */
export function keysAbove(node: Node): string[] {
  const keys: string[] = [];
  for (let at = node; !is(at, 'Program', 'BlockStatement'); at = at.parent)
    if (is(at.parent, 'Property') && at.parent.value === at) keys.unshift(nameOf(at.parent.key) ?? '');
  return keys;
}
