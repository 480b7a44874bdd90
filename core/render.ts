// Turns the original text and its edits into the new text.
import type { Comment, Node } from './ast';
import { carryComments, concatenate, type Piece } from './carry-comments';
import { isInsertion, type Edit } from './edits';
import type { Part } from './fragment';
import type { Needs } from './needs';
import { Precedence, precedenceOf, precedenceRequiredAt, wouldBeMisread } from './precedence';
import type { Source } from './source';
import { firstIndex, span, type Span } from './text';

/** Text, and how tightly it binds. */
interface Rendered {
  text: string;
  precedence: Precedence;
}

/** Output in the making: the pieces of one replacement. */
interface Draft {
  pieces: Piece[];
  edit: Edit;
}

const WORD = /[\w$\u0080-\uffff]/;
const isNode = (target: Span): target is Node => 'depth' in target;

export class Renderer {
  /** Comments already in the output. Each is written once, wherever it is first met. */
  readonly #written = new Set<Comment>();
  /** Above zero while rendering a copy, which leaves comments to the original. */
  #copying = 0;
  /** Edits being rendered, which a hole in their own replacement must not enter again. */
  readonly #active = new Set<Edit>();
  #substitutes: ReadonlyMap<Node, Part> = new Map();

  constructor(
    private readonly source: Source,
    private readonly edits: readonly Edit[],
    private readonly needs: Needs,
  ) {}

  /** A stretch of the file, with the insertions at its start and, if it is the last, at its end. */
  renderStretch(start: number, end: number, isLast: boolean): string {
    return this.#range(start, end, -1, (at) => at < end || isLast);
  }

  /** New code that replaces nothing. */
  renderAddition(part: Part): string {
    const { length } = this.source.text;
    const edit = { start: length, end: length, depth: 0, author: '', wrappers: [] };
    return this.#fragment(part, { pieces: [], edit }).text;
  }

  /** The text from `start` to `end` with its edits, of those with that very range only the ones below `depth`. */
  #range(start: number, end: number, depth: number, takesInsertionAt?: (offset: number) => boolean): string {
    const { edits } = this;
    const chunks: string[] = [];
    let last = '';
    const write = (text: string): void => {
      if (text === '') return;
      // `return(x: T)` must not become `returnx as T`.
      if (WORD.test(last) && WORD.test(text.charAt(0))) chunks.push(' ');
      chunks.push(text);
      last = text.charAt(text.length - 1);
    };
    let at = start;
    let index = firstIndex(edits, (edit) => edit.start >= start);
    for (let edit = edits[index]; edit && edit.start <= end; edit = edits[++index]) {
      if (edit.start < at || edit.end > end || this.#active.has(edit)) continue;
      if (isInsertion(edit)) {
        const isInside = takesInsertionAt?.(edit.start) ?? (start < edit.start && edit.start < end);
        if (!isInside) continue;
      } else if (edit.start === start && edit.end === end && edit.depth < depth) {
        continue;
      }
      write(this.#original(at, edit.start));
      write(this.#inPlace(edit));
      at = edit.end;
      if (!isInsertion(edit)) index = firstIndex(edits, (each) => each.start >= at) - 1;
    }
    write(this.#original(at, end));
    return concatenate(chunks);
  }

  #original(start: number, end: number): string {
    const { source } = this;
    let text = '';
    for (const comment of start < end ? source.commentsIn(span(start, end)) : []) {
      const [from, to] = comment.range;
      if (from < start || to > end) continue;
      if (this.#copying > 0 || this.#written.has(comment)) {
        const gone = source.wholeLines(comment) ?? span(source.skipBlanksBack(from), to);
        text += source.text.slice(start, Math.max(start, gone.range[0]));
        start = Math.min(end, gone.range[1]);
      } else {
        this.#written.add(comment);
      }
    }
    return text + source.text.slice(start, end);
  }

  /** An edit where it stands in the original, in parentheses if its place asks for them. */
  #inPlace(edit: Edit): string {
    const { text, precedence } = this.#edited(edit);
    const { node } = edit;
    if (!node) return text;
    const needsParentheses = precedence < precedenceRequiredAt(node) || wouldBeMisread(node, text);
    const isParenthesized = (): boolean => this.source.withParentheses(node) !== node;
    return needsParentheses && !isParenthesized() ? `(${text})` : text;
  }

  #edited(edit: Edit): Rendered {
    this.#active.add(edit);
    if (edit.ownsComments && this.#copying === 0) {
      for (const comment of this.source.commentsIn(span(edit.start, edit.end))) this.#written.add(comment);
    }
    const result = this.#replaced(edit);
    this.#active.delete(edit);
    return result;
  }

  #replaced(edit: Edit): Rendered {
    const draft: Draft = { pieces: [], edit };
    const substitute = edit.node && this.#substitutes.get(edit.node);
    const own = substitute ?? edit.replacement ?? edit.node ?? '';
    const result = this.#fragment(
      edit.wrappers.reduce((inner, { wrap }) => wrap(inner), own),
      draft,
    );
    if (this.#copying > 0) return result;
    const left = this.source
      .commentsIn(span(edit.start, edit.end))
      .filter(
        (comment) =>
          !this.#written.has(comment) && comment.range[0] >= edit.start && comment.range[1] <= edit.end,
      );
    if (left.length === 0) return result;
    const carried = left.map((comment) => ({ comment, text: this.#range(...comment.range, -1) }));
    const text = carryComments(this.source, draft.pieces, carried, edit.start);
    // A line break in front of an expression would end a `return`.
    const isFragile = edit.node?.type.endsWith('Expression') && /^\/[/*][^]*[\r\n]/.test(text);
    return isFragile ? { text: `(${text})`, precedence: Precedence.Primary } : { ...result, text };
  }

  #fragment(part: Part, draft: Draft): Rendered {
    const precedence = this.#write(part, draft);
    return { text: concatenate(draft.pieces.map(({ text }) => text)), precedence };
  }

  #write(part: Part, draft: Draft): Precedence {
    const { pieces, edit } = draft;
    if (typeof part === 'string') {
      pieces.push({
        text: part.includes('\n') ? part.replace(/\r?\n/g, this.source.newlineAt(edit.start)) : part,
      });
      return Precedence.Primary;
    }
    if ('range' in part) return this.#hole(part, draft);
    if ('parts' in part) {
      for (const each of part.parts) this.#write(each, draft);
      return part.precedence;
    }
    if ('copied' in part) return this.#asCopy(() => this.#write(part.copied, draft));
    if ('substitutes' in part) {
      const outer = this.#substitutes;
      this.#substitutes = new Map([...outer, ...part.substitutes]);
      const precedence = this.#write(part.within, draft);
      this.#substitutes = outer;
      return precedence;
    }
    if ('operand' in part) {
      const open = { text: '' };
      pieces.push(open);
      const precedence = this.#write(part.operand, draft);
      if (precedence >= part.minimum || ('allowsCast' in part && precedence === Precedence.Cast))
        return precedence;
      open.text = '(';
      pieces.push({ text: ')' });
      return Precedence.Primary;
    }
    pieces.push({ text: this.needs.use(part) });
    return Precedence.Primary;
  }

  #hole(hole: Span, { pieces, edit }: Draft): Precedence {
    const [start, end] = hole.range;
    const isOwn = start >= edit.start && end <= edit.end;
    const render = (): Rendered => this.#holeContent(hole);
    const { text, precedence } = isOwn ? render() : this.#asCopy(render);
    pieces.push(isOwn && this.#copying === 0 ? { text, origin: start } : { text });
    return precedence;
  }

  #holeContent(hole: Span): Rendered {
    const [start, end] = hole.range;
    if (!isNode(hole)) return { text: this.#range(start, end, -1), precedence: Precedence.Primary };
    const { edits } = this;
    for (
      let index = firstIndex(edits, (edit) => edit.start >= start);
      edits[index]?.start === start;
      index++
    ) {
      const edit = edits[index];
      if (edit?.node === hole && !this.#active.has(edit)) return this.#edited(edit);
    }
    return { text: this.#range(start, end, hole.depth + 1), precedence: precedenceOf(hole) };
  }

  #asCopy<T>(render: () => T): T {
    this.#copying++;
    const result = render();
    this.#copying--;
    return result;
  }
}
