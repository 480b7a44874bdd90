// The edits that transforms record against the original text, and the check that they fit together.
import type { Node } from './ast';
import { ConversionError } from './errors';
import type { Part } from './fragment';
import type { Source } from './source';
import type { Span } from './text';

export type Wrapper = (inner: Part) => Part;

export interface Edit {
  start: number;
  end: number;
  /** Of edits with one range, the shallower is the outer. Edits of plain text are innermost. */
  depth: number;
  /** The transform that made it. */
  author: string;
  node?: Node;
  replacement?: Part;
  wrappers: { author: string; wrap: Wrapper }[];
  /** The edit rewrites the comments in its range, so they are not carried over. */
  ownsComments?: boolean;
}

const TEXT_DEPTH = Number.MAX_SAFE_INTEGER;

export const isInsertion = (edit: Edit): boolean => edit.start === edit.end;
const byAuthor = (a: { author: string }, b: { author: string }): number =>
  Number(a.author > b.author) - Number(a.author < b.author);

const isRemoval = (edit: Edit): boolean =>
  edit.replacement === '' && !edit.ownsComments && !isInsertion(edit);

/** Removals that overlap agree with each other, so they become one. */
function mergeRemovals(edits: readonly Edit[]): Edit[] {
  const merged: Edit[] = [];
  const open: Edit[] = [];
  for (const removal of edits
    .filter(isRemoval)
    .sort((a, b) => a.start - b.start || b.end - a.end || byAuthor(a, b))) {
    while ((open.at(-1)?.end ?? Infinity) <= removal.start) open.pop();
    const outer = open.at(-1);
    // One that lies inside another is kept, as a hole may bring that part back.
    if (outer && (removal.end > outer.end || (removal.start === outer.start && removal.end === outer.end))) {
      outer.end = removal.end;
    } else {
      const copy = { ...removal };
      merged.push(copy);
      open.push(copy);
    }
  }
  return [...merged, ...edits.filter((edit) => !isRemoval(edit))];
}

export class Edits {
  readonly #ofNodes = new Map<Node, Edit>();
  readonly #ofText: Edit[] = [];
  readonly #appended: { author: string; statement: Part }[] = [];

  constructor(private readonly source: Source) {}

  #of(node: Node, author: string): Edit {
    let edit = this.#ofNodes.get(node);
    if (!edit) {
      edit = { start: node.range[0], end: node.range[1], depth: node.depth, author, node, wrappers: [] };
      this.#ofNodes.set(node, edit);
    }
    return edit;
  }

  replace(author: string, node: Node, replacement: Part): void {
    const edit = this.#of(node, author);
    if (edit.replacement !== undefined) throw this.#conflict(edit.author, author, edit.start);
    edit.replacement = replacement;
    edit.author = author;
  }

  wrap(author: string, node: Node, wrap: Wrapper): void {
    this.#of(node, author).wrappers.push({ author, wrap });
  }

  editText(author: string, { range: [start, end] }: Span, replacement: Part, ownsComments = false): void {
    this.#ofText.push({ start, end, depth: TEXT_DEPTH, author, replacement, wrappers: [], ownsComments });
  }

  append(author: string, statement: Part): void {
    this.#appended.push({ author, statement });
  }

  appended(): Part[] {
    return this.#appended.toSorted(byAuthor).map(({ statement }) => statement);
  }

  /** In source order, outer before inner. The order in which transforms ran plays no part. */
  sorted(): Edit[] {
    const edits = [...this.#ofNodes.values(), ...mergeRemovals(this.#ofText)].sort(
      (a, b) =>
        a.start - b.start ||
        Number(isInsertion(b)) - Number(isInsertion(a)) ||
        b.end - a.end ||
        a.depth - b.depth ||
        byAuthor(a, b),
    );
    const open: Edit[] = [];
    for (const edit of edits) {
      edit.wrappers.sort(byAuthor);
      while ((open.at(-1)?.end ?? Infinity) <= edit.start) open.pop();
      const outer = open.at(-1);
      const isSameText = outer && !outer.node && outer.start === edit.start && outer.end === edit.end;
      if (outer && (edit.end > outer.end || isSameText))
        throw this.#conflict(outer.author, edit.author, edit.start);
      open.push(edit);
    }
    return edits;
  }

  #conflict(first: string, second: string, offset: number): ConversionError {
    const [a, b] = [first, second].sort();
    return new ConversionError(
      'edit-conflict',
      `The transforms ${a} and ${b} both changed this code. This is a bug in flowshift`,
      this.source.positionAt(offset),
    );
  }
}
