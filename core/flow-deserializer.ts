// flow-parser's reader of trees, without the work that flowshift has no use for. It saves most of the garbage of a parse.
import type { Range } from './ast';

/** What is used of the parser's own class. */
interface Deserializer {
  programBufferIdx: number;
  readonly positionBufferIdx: number;
  readonly positionBufferSize: number;
  readonly stringBufferBase: number;
  readonly locRanges: (Range | undefined)[];
  readonly HEAPU8: Uint8Array;
  readonly HEAPU32: Uint32Array;
  addEmptyLoc(): object | null;
  fillLocs(): void;
  deserializeString(): string | null;
}

const reader = require('flow-parser/dist/FlowParserDeserializer') as { default: new () => Deserializer };
const StockDeserializer = reader.default;

/** A position is the id of its place, 0 for a start or 1 for an end, a line, a column and an offset. */
const POSITION_WORDS = 5;
/** The stock reader appends a character at a time. Past this length, V8 keeps an object for each of them. */
const LONGEST_FLAT_STRING = 12;

class LeanDeserializer extends StockDeserializer {
  readonly #bytes = Buffer.from(this.HEAPU8.buffer);

  /** Lines and columns would take most of a tree's memory, and ranges say the same. */
  override addEmptyLoc(): null {
    this.programBufferIdx++;
    return null;
  }

  override fillLocs(): void {
    const words = this.HEAPU32;
    const end = this.positionBufferIdx + this.positionBufferSize * POSITION_WORDS;
    for (let at = this.positionBufferIdx; at < end; at += POSITION_WORDS) {
      const range = this.locRanges[words[at] as number] as number[] | undefined;
      if (range) range[words[at + 1] === 0 ? 0 : 1] = words[at + 4] as number;
    }
  }

  override deserializeString(): string | null {
    const offsetPlusOne = this.HEAPU32[this.programBufferIdx] as number;
    const size = this.HEAPU32[this.programBufferIdx + 1] as number;
    if (offsetPlusOne === 0 || size <= LONGEST_FLAT_STRING) return super.deserializeString();
    const start = this.stringBufferBase + offsetPlusOne - 1;
    const text = this.#bytes.toString('utf8', start, start + size);
    // Only the stock reader keeps half of a surrogate pair.
    if (text.includes('\ufffd')) return super.deserializeString();
    this.programBufferIdx += 2;
    return text;
  }
}

/** Only for the time of `parse`: others in this process may use the same parser, and need their lines. */
export function withLeanTrees<T>(parse: () => T): T {
  reader.default = LeanDeserializer;
  try {
    return parse();
  } finally {
    reader.default = StockDeserializer;
  }
}
