// The project's files, read and parsed as seldom as a bounded memory allows.
import { ConversionError } from '../core/errors';
import { parseSource, type Source } from '../core/source';
import { markerOf } from './marker';
import { hasFlowSyntax, isSurelyPlain, pragmaOf } from './dialect';
import { FileError } from '../disk/errors';
import { isTypeScriptPath } from '../disk/paths';
import { readTextFile, type TextFile } from '../disk/read';

/** `generated` is a boundary file; `unreadable` cannot be opened, or is past the size limit. */
export type Dialect = 'flow' | 'noflow' | 'javascript' | 'typescript' | 'generated' | 'unreadable';

interface Entry {
  file: TextFile;
  parsed?: Source | ConversionError;
}

/** A tree takes about 30 bytes for each character of its text. */
const TREE_BYTES = 30;
const MAX_CACHED_BYTES = 90_000_000;

const bytesOf = ({ file, parsed }: Entry): number => file.text.length * (parsed ? TREE_BYTES : 2);

const isExpected = (error: unknown): boolean =>
  error instanceof ConversionError || error instanceof FileError;

/** Undefined in place of the errors that a bad file causes. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (isExpected(error)) return undefined;
    throw error;
  }
}

export class Sources {
  /** From the least to the most recently used. */
  readonly #entries = new Map<string, Entry>();
  readonly #dialects = new Map<string, Dialect>();
  #bytes = 0;

  constructor(private readonly edited?: ReadonlyMap<string, string>) {}

  /**
   * Lets go of the files used longest ago, down to the bound. To be called between files:
   * nodes are compared by identity, so one conversion must see one tree for each path.
   */
  release(): void {
    for (const [path, entry] of this.#entries) {
      if (this.#bytes <= MAX_CACHED_BYTES) return;
      this.#entries.delete(path);
      this.#bytes -= bytesOf(entry);
    }
  }

  #readFile(path: string): TextFile {
    const file = readTextFile(path);
    return { ...file, text: this.edited?.get(path) ?? file.text };
  }

  #entry(path: string): Entry {
    const entry = this.#entries.get(path) ?? { file: this.#readFile(path) };
    if (!this.#entries.delete(path)) this.#bytes += bytesOf(entry);
    this.#entries.set(path, entry);
    return entry;
  }

  /** Throws a FileError or a ConversionError. */
  read(path: string): TextFile {
    return this.#entry(path).file;
  }

  /** Throws a FileError or a ConversionError. TypeScript is only consulted, so its syntax errors are passed over. */
  parse(path: string): Source {
    const entry = this.#entry(path);
    const isTypeScript = isTypeScriptPath(path);
    const bytesBefore = bytesOf(entry);
    try {
      entry.parsed ??= parseSource(entry.file.text, path, {
        tolerant: isTypeScript,
        commentTypes: !isTypeScript,
      });
    } catch (error) {
      if (!(error instanceof ConversionError)) throw error;
      entry.parsed = error;
    }
    this.#bytes += bytesOf(entry) - bytesBefore;
    if (entry.parsed instanceof ConversionError) throw entry.parsed;
    return entry.parsed;
  }

  load(path: string): Source | undefined {
    return attempt(() => this.parse(path));
  }

  textOf(path: string): string | undefined {
    return attempt(() => this.read(path).text);
  }

  dialectOf(path: string): Dialect {
    let dialect = this.#dialects.get(path);
    if (!dialect) this.#dialects.set(path, (dialect = this.#detect(path)));
    return dialect;
  }

  #lacksMemoryFor(path: string): boolean {
    const { parsed } = this.#entry(path);
    return parsed instanceof ConversionError && parsed.kind === 'out-of-memory';
  }

  #detect(path: string): Dialect {
    if (isTypeScriptPath(path) && !/\.d\.[cm]?ts$/.test(path)) return 'typescript';
    const text = this.textOf(path);
    if (text === undefined) return 'unreadable';
    if (markerOf(text)) return 'generated';
    if (isTypeScriptPath(path)) return 'typescript';
    const pragma = pragmaOf(text) ?? (path.endsWith('.flow') ? 'flow' : undefined);
    if (pragma) return pragma;
    if (isSurelyPlain(text)) return 'javascript';
    // Without a parser nothing is known, and the conversion will say why.
    if (!this.load(path) && this.#lacksMemoryFor(path)) return 'flow';
    const source = this.load(path) ?? attempt(() => parseSource(text, path, { tolerant: true }));
    return source && hasFlowSyntax(source) ? 'flow' : 'javascript';
  }
}
