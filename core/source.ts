import type { Node, NodeType } from './ast';
import { blankDelimiters, findCommentTypes, withoutCode, type CommentType } from './comment-types';
import { ConversionError } from './errors';
import {
  parseFlow,
  repairCastRange,
  repairHookRange,
  restoreAwait,
  type Parsed,
  type Program,
} from './flow-parser';
import { checkLength, MAX_TREE_DEPTH, tooDeep } from './limits';
import { forEachChild } from './nodes';
import { Scopes } from './scope';
import { Text } from './text';

/** One parsed file: its text, its tree, an index of the nodes by type, and its scopes. Never changed once made. */
export class Source extends Text {
  readonly program: Program;
  readonly scopes = new Scopes(this);
  readonly #index = new Map<string, Node[]>();

  constructor(
    readonly path: string,
    text: string,
    { program, hiddenAwaits }: Parsed,
    /** The comment types whose delimiters are blanked in `text`. */
    readonly commentTypes: readonly CommentType[] = [],
    /** The file with those comments still comments, which is how it runs. */
    readonly commented?: Source,
  ) {
    super(text, program.comments);
    this.program = program;
    program.range = [0, text.length];
    this.#addToIndex(program, program, 0, hiddenAwaits);
    for (const cast of this.nodes('AsExpression', 'SatisfiesExpression')) {
      repairCastRange(cast, this.withParentheses(cast.typeAnnotation, cast.expression.range[1]).range[1]);
    }
    for (const hook of this.nodes('HookTypeAnnotation')) {
      const [start] = (hook.typeParameters ?? hook).range;
      const keyword =
        hook.parent.parent.parent.type === 'DeclareHook' ? undefined : this.tokenBefore(start, 'hook');
      repairHookRange(hook, keyword?.range[0] ?? start);
    }
  }

  #addToIndex(node: Node, parent: Node, depth: number, hiddenAwaits: ReadonlySet<number>): void {
    if (depth > MAX_TREE_DEPTH) throw tooDeep(this.positionAt(node.range[0]));
    if (hiddenAwaits.size > 0 && hiddenAwaits.has(node.range[0])) restoreAwait(node);
    node.parent = parent;
    node.depth = depth;
    const siblings = this.#index.get(node.type);
    if (siblings) siblings.push(node);
    else this.#index.set(node.type, [node]);
    forEachChild(node, (child) => this.#addToIndex(child, node, depth + 1, hiddenAwaits));
  }

  /** Every node of the types, type by type, parents before their children. */
  nodes<T extends NodeType>(...types: T[]): readonly Node<T>[] {
    const lists = types.map((type) => (this.#index.get(type) ?? []) as Node<T>[]);
    return lists.length === 1 ? (lists[0] ?? []) : lists.flat(1);
  }

  has(...types: NodeType[]): boolean {
    return types.some((type) => this.#index.has(type));
  }
}

export interface ParseOptions {
  /** Read comment types as real annotations. On by default. */
  commentTypes?: boolean;
  /** Keep what could be read in spite of syntax errors, for modules that are only consulted. */
  tolerant?: boolean;
}

function uncomment(source: Source, commentTypes: readonly CommentType[]): Source | undefined {
  const text = blankDelimiters(source.text, commentTypes);
  try {
    return new Source(source.path, text, parseFlow(text, source.path), commentTypes, source);
  } catch (error) {
    // Comments that only look like types stay comments, and are reported.
    if (error instanceof ConversionError) return undefined;
    throw error;
  }
}

/** Parses Flow, TypeScript or a mixture. Throws a ConversionError. */
export function parseSource(text: string, path: string, options: ParseOptions = {}): Source {
  checkLength(text);
  const source = new Source(path, text, parseFlow(text, path, options.tolerant));
  const candidates = options.commentTypes === false ? [] : findCommentTypes(source.comments);
  const uncommented = candidates.length > 0 ? uncomment(source, candidates) : undefined;
  if (!uncommented) return source;
  const typesOnly = withoutCode(uncommented.program, candidates);
  return typesOnly.length === candidates.length ? uncommented : (uncomment(source, typesOnly) ?? source);
}
