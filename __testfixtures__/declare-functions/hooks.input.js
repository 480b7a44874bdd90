// @flow
declare hook useLength(text: string): number;
declare hook useLength(text: null): null;
hook useLength(text: string | null): number | null {
  return text === null ? null : text.length;
}

export const results = (): [number, null] => [useLength('abc'), useLength(null)];
