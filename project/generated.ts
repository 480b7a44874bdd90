const HEADER = /^(?:\s*(?:#!.*|\/\/.*|\/\*[^]*?\*\/|(['"])use strict\1;?))*/;
const MARK =
  /^[\s/*!]*(@generated\b|(this (file|code) (is|was|has been) )?(auto(matically)?[- ]?generated|generated automatically)\b)/im;
const WARNING = /\b(do not|don't) (\w+ )?(edit|modify)\b/i;

/** Whether the comments that open a text say that a program wrote it. */
export function isGeneratedCode(text: string): boolean {
  const [header = ''] = HEADER.exec(text) ?? [];
  return /generat/i.test(header) && (MARK.test(header) || WARNING.test(header));
}
