// Evens out what a formatter may change without changing the program.
import { erase } from './erase';
import { child, type Tree } from './tree';

const stringLiteral = (value: string, at: Tree): Tree => ({
  type: 'Literal',
  raw: JSON.stringify(value),
  value,
  start: at.start,
});

function plainLiteral(node: Tree): Tree {
  const raw = String(node.raw);
  if (typeof node.value === 'string' && /^['"]/.test(raw)) return stringLiteral(node.value, node);
  if (typeof node.value === 'number') return { ...node, raw: String(node.value) };
  const flagsStart = raw.lastIndexOf('/') + 1;
  const plain =
    flagsStart > 0
      ? raw.slice(0, flagsStart) + [...raw.slice(flagsStart)].sort().join('')
      : raw.toLowerCase();
  return { ...node, raw: plain };
}

/** `a && (b && c)` as `a && b && c`. */
function leaningLeft(node: Tree): Tree {
  const right = erase(node.right as Tree);
  if (right.type !== node.type || right.operator !== node.operator) return node;
  return leaningLeft({ ...node, left: { ...node, right: right.left }, right: right.right });
}

function withPlainKey(node: Tree): Tree {
  const key = erase(node.key as Tree);
  if (node.computed || (key.type !== 'Identifier' && key.type !== 'Literal')) return node;
  return { ...node, key: stringLiteral(String(key.name ?? key.value), key) };
}

/** Quotes, the spelling of numbers, quoted keys and needless parentheses. */
export function withoutFormatting(node: Tree): Tree {
  switch (node.type) {
    case 'Literal':
      return plainLiteral(node);
    case 'LogicalExpression':
      return leaningLeft(node);
    case 'Property':
    case 'PropertyDefinition':
    case 'MethodDefinition':
      return withPlainKey(node);
    default:
      return node;
  }
}

/** JSX drops the white space round line breaks, and joins the lines with a space. */
function renderedText(text: string): string {
  const lines = text.split(/[ \t]*(?:\r\n?|\n)[ \t]*/);
  return lines.filter((line) => line !== '').join(' ');
}

/** The children of a JSX element, with each run of text and `{' '}` as the one string that it renders. */
export function renderedChildren(items: readonly Tree[]): Tree[] {
  const rendered: Tree[] = [];
  for (const item of items) {
    const inner = child(item, 'expression');
    const isString = item.type === 'JSXExpressionContainer' && inner?.type === 'StringLiteral';
    const text = isString
      ? String(inner.value)
      : item.type === 'JSXText'
        ? renderedText(String(item.value))
        : undefined;
    const last = rendered.at(-1);
    if (text === undefined) rendered.push(item);
    else if (last?.type === 'Literal')
      rendered[rendered.length - 1] = stringLiteral(String(last.value) + text, last);
    else if (text !== '') rendered.push(stringLiteral(text, item));
  }
  return rendered;
}
