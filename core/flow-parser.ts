// Calls flow-parser and works round its faults, each with the reason.
import type { Comment, Node } from './ast';
import { ConversionError } from './errors';
import { decodeTree, type EncodedTree } from './flow-deserializer';
import { parseEncoded } from './flow-wasm';
import { Text } from './text';

export type Program = Node<'Program'> & { comments: Comment[] };

interface ParseError {
  message: string;
  range: [number, number];
}
type Tree = Program & { errors: ParseError[] };

export const VISITOR_KEYS = require('flow-parser/dist/generated/ESTreeVisitorKeys') as Readonly<
  Record<string, readonly string[]>
>;

/** Gives the tree of a text that was parsed ahead, on another thread. */
export type TreeSupply = (text: string, path: string) => EncodedTree | undefined;
let supply: TreeSupply | undefined;

/** Until `work` returns, `trees` is asked before the parser is. */
export function withTreesFrom<T>(trees: TreeSupply | undefined, work: () => T): T {
  supply = trees;
  try {
    return work();
  } finally {
    supply = undefined;
  }
}

function run(text: string, path: string): Tree {
  try {
    const ready = supply?.(text, path);
    return (ready ? decodeTree(ready) : parseEncoded(text, path, decodeTree)) as Tree;
  } catch (error) {
    if (error instanceof SyntaxError) throw new ConversionError('syntax-error', error.message);
    if (/out of memory|could not allocate|cannot allocate/i.test(String(error)))
      throw new ConversionError('out-of-memory', `The parser could not reserve memory: ${String(error)}`);
    throw new ConversionError('limit-exceeded', `The parser gave up on this file: ${String(error)}`);
  }
}

/**
 * The parser rejects `await` outside functions. This hides the one that an error points at
 * behind text of the same length, and notes where it was.
 */
function hideTopLevelAwait(text: string, errorAt: number, hidden: Set<number>): string | undefined {
  const at = text.lastIndexOf('await', errorAt);
  if (at < 0 || hidden.has(at) || !/^(await\s*)?$/.test(text.slice(at, errorAt))) return undefined;
  const loop = /\bfor\s*$/.exec(text.slice(Math.max(0, at - 20), at));
  hidden.add(loop ? at - loop[0].length : at);
  return text.slice(0, at) + (loop ? '     ' : 'void ') + text.slice(at + 'await'.length);
}

/** `await (x)` and `await [x]` raise no error there: they are read as a call and a member of a variable. */
function awaitReadAsName(program: Program, text: string): number | undefined {
  if (!/\bawait\s*[([]/.test(text)) return undefined;
  const pending: unknown[] = [program.body];
  while (pending.length > 0) {
    const item = pending.pop() as Record<string, unknown> & Partial<Node<'CallExpression'>>;
    const head = (item.callee ?? (item.computed === true && item.object)) as Node | false;
    if (head && head.type === 'Identifier' && head.name === 'await') return head.range[0];
    const values = Array.isArray(item) ? item : (VISITOR_KEYS[item.type ?? ''] ?? []).map((key) => item[key]);
    for (const value of values) if (value) pending.push(value);
  }
  return undefined;
}

/** The parser reads `with { type: 'json' }`, and not its older spelling. Every offset stays. */
const hideImportAssertions = (text: string): string =>
  text.replace(/(?<=\bfrom\s*['"][^'"\n]*['"][ \t]*)assert(?=\s*\{)/g, 'with  ');

export interface Parsed {
  program: Program;
  /** Where the nodes start that stand for a top-level `await` or `for await`. */
  hiddenAwaits: ReadonlySet<number>;
}

/** With `tolerant`, what could be read is returned in spite of syntax errors. */
export function parseFlow(text: string, path: string, tolerant = false): Parsed {
  const hiddenAwaits = new Set<number>();
  for (let input: string | undefined = text; ;) {
    const program = run(input, path);
    const [error] = program.errors;
    if (error && hideImportAssertions(input) !== input) {
      input = hideImportAssertions(input);
      continue;
    }
    const suspect: number | undefined = awaitReadAsName(program, input) ?? error?.range[0];
    input = suspect === undefined ? undefined : hideTopLevelAwait(input, suspect, hiddenAwaits);
    if (input !== undefined) continue;
    if (!error) return { program, hiddenAwaits };
    if (tolerant) return { program, hiddenAwaits };
    throw new ConversionError('syntax-error', error.message, new Text(text, []).positionAt(error.range[0]));
  }
}

export function restoreAwait(node: Node): void {
  if (node.type === 'ForOfStatement') node.await = true;
  if (node.type === 'UnaryExpression') Object.assign(node, { type: 'AwaitExpression', operator: undefined });
}

/** The range of `x as (T)` stops short of the closing parenthesis, and so may its ancestors'. */
export function repairCastRange(cast: Node<'AsExpression' | 'SatisfiesExpression'>, typeEnd: number): void {
  for (let node: Node = cast; node.range[1] < typeEnd; node = node.parent)
    node.range = [node.range[0], typeEnd];
}

/** The range of a hook type leaves out the `hook` and the type parameters, and so may its ancestors'. */
export function repairHookRange(hook: Node<'HookTypeAnnotation'>, keywordStart: number): void {
  for (let node: Node = hook; node.range[0] > keywordStart; node = node.parent)
    node.range = [keywordStart, node.range[1]];
}
