import { firstIndex } from '../../core/text';
import type { Edit } from '../repair';

interface Piece<Owner> {
  text: string;
  /** Where it stands in the original, or where it was added. */
  origin: number;
  addedBy?: Owner | undefined;
  removedBy?: Owner | undefined;
}

interface Placed<Owner> extends Piece<Owner> {
  start: number;
  end: number;
}

export interface OwnedEdit<Owner> extends Edit {
  owner: Owner;
}

/** A file's text under edits, any of which can be taken back later. It knows where each place was at first. */
export class Draft<Owner> {
  #pieces: Piece<Owner>[];
  #layout?: Placed<Owner>[] | undefined;
  #text?: string | undefined;

  constructor(readonly original: string) {
    this.#pieces = [{ text: original, origin: 0 }];
  }

  get #visible(): Placed<Owner>[] {
    let end = 0;
    return (this.#layout ??= this.#pieces
      .filter(({ removedBy }) => removedBy === undefined)
      .map((piece) => ({ ...piece, start: end, end: (end += piece.text.length) })));
  }

  get text(): string {
    return (this.#text ??= this.#visible.map(({ text }) => text).join(''));
  }

  /** The original with the edits of one owner alone. */
  textWith(owner: Owner): string {
    return this.#pieces
      .filter(({ addedBy, removedBy }) => (addedBy ?? owner) === owner && removedBy !== owner)
      .map(({ text }) => text)
      .join('');
  }

  /** Applies edits that refer to the present text and do not overlap. Those at one place keep their order. */
  apply(edits: readonly OwnedEdit<Owner>[]): void {
    const waiting = this.#pieces.toReversed();
    const done: Piece<Owner>[] = [];
    let offset = 0;
    let origin = 0;
    const advanceTo = (target: number, removedBy?: Owner): void => {
      for (let piece; offset < target && (piece = waiting.pop());) {
        if (piece.removedBy !== undefined) {
          done.push(piece);
          continue;
        }
        const text = piece.text.slice(0, target - offset);
        origin = piece.origin + (piece.addedBy === undefined ? text.length : 0);
        offset += text.length;
        done.push({ ...piece, text, removedBy });
        if (text !== piece.text) waiting.push({ ...piece, text: piece.text.slice(text.length), origin });
      }
    };
    for (const { start, end, text, owner } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      advanceTo(start);
      if (text) done.push({ text, origin, addedBy: owner });
      advanceTo(end, owner);
    }
    this.#pieces = done.concat(waiting.reverse());
    this.#layout = this.#text = undefined;
  }

  undo(owner: Owner): void {
    this.#pieces = this.#pieces
      .filter(({ addedBy }) => addedBy !== owner)
      .map((piece) => (piece.removedBy === owner ? { ...piece, removedBy: undefined } : piece));
    this.#layout = this.#text = undefined;
  }

  #pieceAt(offset: number): Placed<Owner> | undefined {
    return this.#visible[firstIndex(this.#visible, ({ end }) => end > offset)];
  }

  /** Where a place of the present text was in the original. */
  originOf(offset: number): number {
    const piece = this.#pieceAt(offset);
    if (!piece) return this.original.length;
    return piece.origin + (piece.addedBy === undefined ? offset - piece.start : 0);
  }

  /** Where a place of the original is now: after whatever was added there. */
  offsetOf(origin: number): number {
    const piece = this.#visible.find(
      (piece) => piece.addedBy === undefined && piece.origin + piece.text.length > origin,
    );
    return piece ? piece.start + Math.max(0, origin - piece.origin) : (this.#visible.at(-1)?.end ?? 0);
  }

  /** Who wrote the whole of a range, if it is not from the original. */
  authorOf(start: number, end: number): Owner | undefined {
    const piece = this.#pieceAt(start);
    return piece && end <= piece.end ? piece.addedBy : undefined;
  }

  /** The texts that an owner added, and where they are now. */
  additionsOf(owner: Owner): Edit[] {
    return this.#visible.filter(({ addedBy }) => addedBy === owner);
  }
}
