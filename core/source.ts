import type { Node, NodeType } from './ast';
import { blankDelimiters, findCommentTypes, withoutCode, type CommentType } from './comment-types';
import { ConversionError } from './errors';
import {
  parseFlow,
  repairCastRange,
  repairHookRange,
  restoreAwait,
  VISITOR_KEYS,
  type Parsed,
  type Program,
} from './flow-parser';
import { checkLength, MAX_TREE_DEPTH, tooDeep } from './limits';
import { Scopes } from './scope';
import { Text } from './text';

const NO_NODES: readonly Node[] = [];

/** One parsed file: its text, its tree, an index of the nodes by type, and its scopes. Never changed once made. */
export class Source extends Text {
  readonly program: Program;
  readonly scopes = new Scopes(this);
  readonly #index = new Map<string, { nodes: Node[]; fields: readonly string[] }>();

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
    let kind = this.#index.get(node.type);
    if (!kind) this.#index.set(node.type, (kind = { nodes: [], fields: VISITOR_KEYS[node.type] ?? [] }));
    kind.nodes.push(node);
    // This runs for every node, so it does without `forEachChild` and its closure.
    for (const field of kind.fields) {
      const value = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[field];
      if (!value) continue;
      if (!Array.isArray(value)) this.#addToIndex(value, node, depth + 1, hiddenAwaits);
      else for (const child of value) if (child) this.#addToIndex(child, node, depth + 1, hiddenAwaits);
    }
  }

  /** Every node of the types, type by type, parents before their children. */
  nodes<T extends NodeType>(...types: T[]): readonly Node<T>[] {
    let found: readonly Node[] = NO_NODES;
    for (const type of types) {
      const nodes = this.#index.get(type)?.nodes;
      if (nodes) found = found.length === 0 ? nodes : found.concat(nodes);
    }
    return found as readonly Node<T>[];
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
