import { ConversionError, type Position } from './errors';

/** In UTF-16 code units. The largest hand-written Flow files have a few hundred thousand. */
export const MAX_FILE_LENGTH = 10_000_000;
/** Levels of the syntax tree. Deeper trees overflow the stack of the parsers. */
export const MAX_TREE_DEPTH = 1000;

export function checkLength(text: string): void {
  if (text.length <= MAX_FILE_LENGTH) return;
  throw new ConversionError(
    'limit-exceeded',
    `The file has ${text.length} characters; the limit is ${MAX_FILE_LENGTH}`,
  );
}

export function tooDeep(position?: Position): ConversionError {
  return new ConversionError(
    'limit-exceeded',
    `The code is nested too deeply; the limit is ${MAX_TREE_DEPTH} levels of syntax`,
    position,
  );
}
