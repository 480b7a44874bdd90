// Builds trees from what flow-parser's WebAssembly writes. It stands in for the package's own reader, which
// also works out lines and columns, and makes several times the garbage.
import type { Range } from './ast';

/** A tree as the parser writes it. Plain data, so that it can cross from a worker. */
export interface EncodedTree {
  /** Starts on a multiple of eight bytes, since numbers are aligned so. The tree starts at `first`. */
  words: Uint32Array;
  first: number;
  /** The start and the end of each place, by its id. */
  offsets: Uint32Array;
  strings: Uint8Array;
}

type Fields = Record<string, unknown>;

/** One function for each kind of node. The names of the methods that they call are theirs. */
const NODE_READERS = require('flow-parser/dist/FlowParserNodeDeserializers') as ((this: Reader) => Fields)[];
const { default: decodeWithHalfPairs } = require('flow-parser/dist/HermesParserDecodeUTF8String') as {
  default: (start: number, size: number, bytes: Uint8Array) => string;
};

const IDENTIFIER = 76;
const COMMENT_TYPES = ['Block', 'Line'];
/** Names recur, and one string for all uses is less to collect and quicker to look up. */
const LONGEST_SHARED_STRING = 32;
const sharedStrings = Array<string>(8192).fill('');

class Reader {
  protected at: number;
  protected readonly words: Uint32Array;
  readonly #offsets: Uint32Array;
  readonly #strings: Buffer;

  constructor({ words, first, offsets, strings }: EncodedTree) {
    this.at = first;
    this.words = words;
    this.#offsets = offsets;
    this.#strings = Buffer.from(strings.buffer, strings.byteOffset, strings.length);
  }

  next(): number {
    return this.words[this.at++] as number;
  }

  /** Of the node that is about to be read. */
  #range(): Range {
    const index = 2 * (this.words[this.at] as number);
    return [this.#offsets[index] as number, this.#offsets[index + 1] as number];
  }

  addEmptyLoc(): null {
    this.at++;
    return null;
  }

  deserializeBoolean(): boolean {
    return this.next() !== 0;
  }

  deserializeNumber(): number {
    const start = this.at + (this.at % 2);
    this.at = start + 2;
    return new DataView(this.words.buffer).getFloat64(this.words.byteOffset + 4 * start, true);
  }

  #decode(start: number, size: number): string {
    const text = this.#strings.toString('utf8', start, start + size);
    return text.includes('\ufffd') ? decodeWithHalfPairs(start, size, this.#strings) : text;
  }

  deserializeString(): string | null {
    const start = this.next() - 1;
    if (start < 0) return null;
    const size = this.next();
    if (size > LONGEST_SHARED_STRING) return this.#decode(start, size);
    const bytes = this.#strings;
    let hash = 0;
    for (let index = 0; index < size; index++) {
      const byte = bytes[start + index] as number;
      if (byte > 0x7f) return this.#decode(start, size);
      hash = (hash * 31 + byte) & (sharedStrings.length - 1);
    }
    const known = sharedStrings[hash] as string;
    let isSame = known.length === size;
    for (let index = 0; isSame && index < size; index++)
      isSame = known.charCodeAt(index) === bytes[start + index];
    return isSame ? known : (sharedStrings[hash] = bytes.toString('latin1', start, start + size));
  }

  /** Two nodes in five. With room for the fields that `Source` adds, each is one allocation fewer. */
  #identifier(range: Range): Fields {
    return {
      type: 'Identifier',
      loc: this.addEmptyLoc(),
      name: this.deserializeString(),
      typeAnnotation: this.deserializeNode(),
      optional: this.deserializeBoolean(),
      range,
      parent: null,
      depth: 0,
    };
  }

  deserializeNode(): Fields | null {
    const kind = this.next() - 1;
    if (kind < 0) return null;
    const range = this.#range();
    if (kind === IDENTIFIER) return this.#identifier(range);
    const node = (NODE_READERS[kind] as (this: Reader) => Fields).call(this);
    node.range = range;
    return node;
  }

  deserializeNodeList(): (Fields | null)[] {
    // An array that grows from nothing takes room for seventeen.
    const nodes = Array<Fields | null>(this.next());
    for (let index = 0; index < nodes.length; index++) nodes[index] = this.deserializeNode();
    return nodes;
  }

  #placedText(field: 'value' | 'message', type?: string): Fields {
    const range = this.#range();
    const loc = this.addEmptyLoc();
    const text = this.deserializeString();
    return field === 'value' ? { type, loc, value: text, range } : { loc, message: text, range };
  }

  #list(read: () => Fields): Fields[] {
    return Array.from({ length: this.next() }, read);
  }

  program(): Fields {
    const range = this.#range();
    const loc = this.addEmptyLoc();
    const body = this.deserializeNodeList();
    const comments = this.#list(() => this.#placedText('value', COMMENT_TYPES[this.next()]));
    const interpreter = this.deserializeNode();
    // The count of tokens, of which none are asked for.
    this.at++;
    const errors = this.#list(() => this.#placedText('message'));
    return { type: 'Program', loc, body, comments, interpreter, errors, range };
  }
}

export const decodeTree = (tree: EncodedTree): object => new Reader(tree).program();

/** The parser says where its output starts, but only reading tells where it ends. */
class Measurer extends Reader {
  stringsEnd = 0;

  get wordsEnd(): number {
    return this.at;
  }

  override deserializeString(): null {
    const start = this.next() - 1;
    if (start >= 0) this.stringsEnd = Math.max(this.stringsEnd, start + this.next());
    return null;
  }

  override deserializeNode(): null {
    const kind = this.next() - 1;
    if (kind >= 0) NODE_READERS[kind]?.call(this);
    return null;
  }
}

/** A copy that outlasts the parser's memory. */
export function copyOfTree(tree: EncodedTree): EncodedTree {
  const measurer = new Measurer(tree);
  measurer.program();
  const { wordsEnd, stringsEnd } = measurer;
  return { ...tree, words: tree.words.slice(0, wordsEnd), strings: tree.strings.slice(0, stringsEnd) };
}

/** What a copy gives up when it moves to another thread. */
export const buffersOf = ({ words, offsets, strings }: EncodedTree): ArrayBuffer[] =>
  [words.buffer, offsets.buffer, strings.buffer] as ArrayBuffer[];
