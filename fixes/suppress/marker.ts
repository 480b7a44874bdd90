// The text of a suppression. It is stored in people's code: later releases must still recognise it.

/** A suppression of our own, and no other: `@ts-expect-error TS2322 TS2345 (flowshift): the reason`. */
export const OWN_SUPPRESSION = /@ts-expect-error(?: TS\d+)+ \(flowshift\)/;

export function suppressionText(codes: readonly number[], reason: string): string {
  const names = [...new Set(codes)].map((code) => `TS${code}`).join(' ');
  return `@ts-expect-error ${names} (flowshift)${reason && `: ${reason.replaceAll('*/', '* /')}`}`;
}

const MAX_SUMMARY = 100;
const MAX_QUOTED = 32;
/** Types hold quotes of their own, so a quotation ends only where the sentence goes on. */
const QUOTATION = /(?<=^|\s)'(.+?)'(?=[.,:]?$|[.:] [A-Za-z]|,? [a-z]+(?:'t)?\b(?!['"?:]))/g;

/** The compiler names modules by their place on this machine. */
export const withoutPaths = (message: string): string =>
  message
    .replace(/import\("[^"]*?([^"/]*)"[^)]*\)/g, 'import("$1")')
    .replace(/(['"])(?:[A-Z]:)?\/[^'"]*\/([^'"/]+)/g, '$1$2');

/** Keeps the start of a long type, up to the end of a word. */
function shortened(type: string): string {
  if (type.length <= MAX_QUOTED) return type;
  const start = type.slice(0, MAX_QUOTED - 6).replace(/(?<=[\s<({[])[^\s<({[]*$/, '');
  return `${start}...${type.startsWith('{') && type.endsWith('}') ? ' }' : ''}`;
}

/** A compiler's message as a reason: a whole sentence with short types, in ASCII so that any encoding can hold it. */
export function reasonFrom(message: string): string {
  const plain = withoutPaths(message)
    .replace(/\s+/g, ' ')
    .replace(QUOTATION, (_, type: string) => `'${shortened(type)}'`)
    .replace(/[^ -~]/gu, '?');
  if (plain.length <= MAX_SUMMARY) return plain;
  const sentence = /^.*?['\w]\.(?= [A-Z])/.exec(plain)?.[0] ?? plain;
  return sentence.length > MAX_SUMMARY + 30
    ? `${sentence.slice(0, MAX_SUMMARY).replace(/ \S*$/, '')}...`
    : sentence;
}
