import type { Comment, Node, NodeType } from './ast';
import type { Wrapper } from './edits';
import type { Facts } from './facts/facts';
import { createFinding, type FindingDefinition, type FindingDetails } from './findings';
import type { Part } from './fragment';
import type { Need } from './needs';
import type { Scopes } from './scope';
import type { Session } from './session';
import type { Settings } from './settings';
import type { Source } from './source';
import { quoted, type Style } from './style';
import { span, type Span } from './text';

export interface Match<T extends NodeType> {
  node: Node<T>;
}

/** The part of a jscodeshift Collection that transforms use. */
export interface Matches<T extends NodeType> {
  forEach(visit: (path: Match<T>) => void): void;
  filter(keep: (path: Match<T>) => boolean): Matches<T>;
}

/** One transform's view of the file being converted: it finds nodes and records edits, and never sees their effect. */
export class File<FindingId extends string = never> {
  readonly source: Source;
  readonly scopes: Scopes;
  readonly facts: Facts;
  readonly settings: Settings;

  constructor(
    private readonly session: Session,
    private readonly author: string,
    private readonly findings: Partial<Record<string, FindingDefinition>>,
  ) {
    this.source = session.source;
    this.scopes = session.source.scopes;
    this.facts = session.facts;
    this.settings = session.settings;
  }

  get style(): Style {
    return this.session.style;
  }

  /** Whether the output is a `.d.ts` file. */
  get isDeclarationFile(): boolean {
    return this.session.isDeclarationFile;
  }

  /** Whether the file is a library definition, whose declarations are global. */
  get isLibdef(): boolean {
    return this.session.isLibdef;
  }

  /** Whether the output is a `.tsx` file. */
  get isTsx(): boolean {
    return this.session.extension === '.tsx';
  }

  find<T extends NodeType>(...types: T[]): Matches<T> {
    return this.session.collect(this.source.nodes(...types));
  }

  /** The spelling of a name that nothing in the file or in the project's library definitions declares. */
  globalName(name: Node): string | undefined {
    return this.facts.globalName({ source: this.source, node: name });
  }

  /** `value` as a string literal in the file's quotes. */
  quote(value: string): string {
    return quoted(value, this.style);
  }

  /** Replaces a node. As a hole of its own replacement, the node stands for its original text with the edits inside. */
  replace(node: Node, replacement: Part): void {
    this.session.edits.replace(this.author, node, replacement);
  }

  /** Puts code round whatever a node becomes. Any number of transforms may wrap one node. */
  wrap(node: Node, wrapper: Wrapper): void {
    this.session.edits.wrap(this.author, node, wrapper);
  }

  /** Replaces tokens. The span lies within one node and cuts through none; edits inside it are dropped. */
  edit(tokens: Span, replacement: Part): void {
    this.session.edits.editText(this.author, tokens, replacement);
  }

  /** Inserts text between two tokens. At the edge of a node it is outside that node: see `wrap` for inside. */
  insert(offset: number, text: Part): void {
    this.edit(span(offset, offset), text);
  }

  /** Removes a keyword or a sign, with the blanks after it. */
  removeToken(token: Span): void {
    this.edit(this.source.withTrailingBlanks(token), '');
  }

  /** Has a node's parentheses checked, where TypeScript needs some that Flow did not. */
  regroup(node: Node): void {
    this.wrap(node, (inner) => inner);
  }

  /** `within`, with some of its nodes standing for other code. Elsewhere those nodes are rendered as ever. */
  substitute(within: Part, substitutes: ReadonlyMap<Node, Part>): Part {
    for (const node of substitutes.keys()) this.regroup(node);
    return { within, substitutes };
  }

  /** Removes a statement or a member, and its lines if nothing else is on them. Removals may overlap. */
  remove(item: Span): void {
    this.edit(this.source.wholeLines(item) ?? this.source.withTrailingBlanks(item), '');
  }

  /** Rewrites a comment, which is then not carried over. `extent` may take in the white space round it. */
  editComment(comment: Comment, text: string, extent: Span = comment): void {
    this.session.edits.editText(this.author, extent, text, true);
  }

  /** Adds a statement at the end of the file. */
  append(statement: Part): void {
    this.session.edits.append(this.author, statement);
  }

  /** The name of an import or a helper alias, which is added once, and only if the name reaches the output. */
  needs(need: Need): Part {
    return need;
  }

  report(id: FindingId, at: Span, details?: FindingDetails): void {
    const definition = this.findings[id];
    if (!definition) throw new Error(`The transform ${this.author} does not declare the finding ${id}`);
    this.session.findings.push(createFinding(id, definition, this.source.positionAt(at.range[0]), details));
  }
}
