// Splits shell text into commands and words. Nothing is expanded.
import type { Range } from '../../core/ast';

export interface Word {
  /** Without its quotes. */
  value: string;
  /** Inside its quotes, if they are round all of it. */
  range: Range;
  isQuoted: boolean;
}

const QUOTED = String.raw`"(?:\$\([^()]*\)|\\.|[^"\\])*"|'[^'\n]*'`;
const PART = String.raw`${QUOTED}|\$\([^()\n]*\)(?=/)|\$\{\{[^}]*\}\}|[?@+!]\([^()\s]*\)|\\.|[^\s;&|()<>"'\x60\\]`;
const TOKEN = new RegExp(String.raw`#.*|\\\r?\n|([\n;&|()\x60])|(>|--?[\w-]+=|(?:${PART})+)`, 'g');

function wordOf(raw: string, start: number): Word {
  const isQuoted = /^(["'])[^]*\1$/.test(raw);
  const inset = isQuoted ? 1 : 0;
  return { value: raw.replace(/["']/g, ''), range: [start + inset, start + raw.length - inset], isQuoted };
}

/** `offset` is where the text starts in its file. `--flag=value` gives two words. */
export function commandsIn(text: string, offset: number): Word[][] {
  const commands: Word[][] = [[]];
  for (const { 1: separator, 2: raw, index } of text.matchAll(TOKEN)) {
    if (separator) commands.push([]);
    else if (raw) commands.at(-1)?.push(wordOf(raw.replace(/^(-[\w-]+)=$/, '$1'), offset + index));
  }
  return commands.filter((words) => words.length > 0);
}

/** The inside of a JSON or JavaScript string as the shell gets it, with every word where it was. */
export function withoutEscapes(raw: string): string {
  let quotes = 0;
  return raw.replace(/\\(.)/g, (escape, char: string) => {
    if (char === '"' || char === "'") return quotes++ % 2 === 0 ? ` ${char}` : `${char} `;
    return char === 'n' ? '; ' : escape;
  });
}
