// Bytes to text and back, so that what is not edited stays byte for byte.
import { isUtf8 } from 'node:buffer';

export interface Encoding {
  /** `latin1` stands for every legacy code page: each byte is read as one character and written back as it was. */
  charset: 'utf8' | 'utf16le' | 'utf16be' | 'latin1';
  hasBom: boolean;
}

export const UTF8: Encoding = { charset: 'utf8', hasBom: false };

const BOM = '\uFEFF';
const SAMPLED_BYTES = 200;

/** Without a byte-order mark, UTF-16 shows in the zero half of its ASCII characters. */
function utf16Of(bytes: Buffer): Encoding['charset'] | undefined {
  if (bytes.length === 0 || bytes.length % 2 !== 0) return undefined;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf16be';
  const sample = bytes.subarray(0, SAMPLED_BYTES);
  if (!sample.includes(0)) return undefined;
  const isMostlyZero = (parity: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 4;
  if (isMostlyZero(0) === isMostlyZero(1)) return undefined;
  return isMostlyZero(1) ? 'utf16le' : 'utf16be';
}

export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  if (/^(fffe0000|0000feff)/.test(bytes.toString('hex', 0, 4))) {
    throw new Error('it is UTF-32, which JavaScript tools do not read');
  }
  // A mark followed by bytes that are not UTF-8: still a mark, and the rest is kept as it is.
  if (bytes.toString('hex', 0, 3) === 'efbbbf' && !isUtf8(bytes)) {
    return { text: bytes.toString('latin1', 3), encoding: { charset: 'latin1', hasBom: true } };
  }
  const charset = utf16Of(bytes) ?? (isUtf8(bytes) ? 'utf8' : 'latin1');
  const text =
    charset === 'utf16be' ? Buffer.from(bytes).swap16().toString('utf16le') : bytes.toString(charset);
  const hasBom = text.startsWith(BOM);
  return { text: hasBom ? text.slice(1) : text, encoding: { charset, hasBom } };
}

export function encode(text: string, { charset, hasBom }: Encoding): Buffer {
  if (charset === 'latin1') {
    const foreign = /[\u0100-\uffff]/.exec(text)?.[0];
    if (foreign) throw new Error(`its encoding has no "${foreign}"; save it as UTF-8`);
    return Buffer.concat([Buffer.from(hasBom ? BOM : ''), Buffer.from(text, charset)]);
  }
  const marked = hasBom ? BOM + text : text;
  return charset === 'utf16be' ? Buffer.from(marked, 'utf16le').swap16() : Buffer.from(marked, charset);
}
