// The text of a suppression. It is stored in people's code: later releases must still recognise it.

/** A suppression of our own, and no other: `@ts-expect-error TS2322 TS2345 (flowshift): the reason`. */
export const OWN_SUPPRESSION = /@ts-expect-error(?: TS\d+)+ \(flowshift\)/;

export function suppressionText(codes: readonly number[], reason: string): string {
  const names = [...new Set(codes)].map((code) => `TS${code}`).join(' ');
  return `@ts-expect-error ${names} (flowshift)${reason && `: ${reason.replaceAll('*/', '* /')}`}`;
}

const MAX_SUMMARY = 80;

/** A compiler's message as a reason: short, in ASCII so that any encoding can hold it, and without local paths. */
export function reasonFrom(message: string): string {
  const plain = message
    .replace(/import\("[^"]*?([^"/]*)"[^)]*\)/g, 'import("$1")')
    .replace(/(['"])(?:[A-Z]:)?\/[^'"]*\/([^'"/]+)/g, '$1$2')
    .replace(/\s+/g, ' ')
    .replace(/[^ -~]/gu, '?');
  return plain.length > MAX_SUMMARY ? `${plain.slice(0, MAX_SUMMARY - 3).trimEnd()}...` : plain;
}
