function useLength(text: string): number;
function useLength(text: null): null;
function useLength(text: string | null): number | null {
  return text === null ? null : text.length;
}

export const results = (): [number, null] => [useLength('abc'), useLength(null)];
