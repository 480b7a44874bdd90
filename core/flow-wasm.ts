// Runs flow-parser's WebAssembly, and hands over what it wrote in place of the package's own tree.
import type { EncodedTree } from './flow-deserializer';

interface Parser {
  parse: (text: string, options: object) => unknown;
}
interface Memory {
  HEAPU8: Uint8Array;
  HEAPU32: Uint32Array;
}

// The package's entry also loads its Babel lowerings, which doubles the time to load it.
const PARSER_MODULE = 'flow-parser/dist/FlowParser';
let parser: Parser | undefined;

const OPTIONS = {
  flow: 'all',
  enableTypes: true,
  enableEnums: true,
  enableRecords: true,
  enableExperimentalComponentSyntax: true,
  enableExperimentalFlowMatchSyntax: true,
  enableExperimentalDecorators: true,
  allowReturnOutsideFunction: true,
  throwOnParseErrors: false,
};

/** A position is the id of its place, 0 for a start or 1 for an end, a line, a column and an offset. */
const POSITION_WORDS = 5;

function offsetsOf(positions: Uint32Array): Uint32Array {
  const offsets = new Uint32Array(positions.length / POSITION_WORDS);
  for (let at = 0; at < positions.length; at += POSITION_WORDS)
    offsets[2 * (positions[at] as number) + (positions[at + 1] as number)] = positions[at + 4] as number;
  return offsets;
}

const readerModule = require('flow-parser/dist/FlowParserDeserializer') as { default: unknown };
let receive: (tree: EncodedTree) => void;

/** Takes the place of the package's reader, whose arguments are addresses in the parser's memory. */
class Interceptor {
  constructor(program: number, positions: number, count: number, strings: number, memory: Memory) {
    const misalignment = program % 8;
    receive({
      words: memory.HEAPU32.subarray((program - misalignment) / 4),
      first: misalignment / 4,
      offsets: offsetsOf(memory.HEAPU32.subarray(positions / 4, positions / 4 + count * POSITION_WORDS)),
      strings: memory.HEAPU8.subarray(strings),
    });
  }

  deserialize(): object {
    return { type: 'Program', body: [], comments: [] };
  }
}

/** The tree is whole only while `read` runs. Throws a SyntaxError if there is none; anything else is a crash. */
export function parseEncoded<T>(text: string, path: string, read: (tree: EncodedTree) => T): T {
  const { parse } = (parser ??= require(PARSER_MODULE) as Parser);
  // The name tells the parser that a file is ambient or TypeScript.
  const sourceFilename = /\.flow$|(\.d)?\.[cm]?tsx?$/.exec(path)?.[0].replace(/^/, 'file');
  let result: T | undefined;
  receive = (tree) => (result = read(tree));
  // Only for this call: others in this process may use the same parser.
  const stockReader = readerModule.default;
  readerModule.default = Interceptor;
  try {
    parse(text, { ...OPTIONS, sourceFilename });
    return result as T;
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    // A stack overflow leaves the WebAssembly instance unusable, so the next file gets a new one.
    delete require.cache[require.resolve(PARSER_MODULE)];
    parser = undefined;
    throw error;
  } finally {
    readerModule.default = stockReader;
  }
}
