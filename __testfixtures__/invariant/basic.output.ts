function invariant(condition: unknown, message: string): asserts condition {
  if (!condition) throw new Error(message);
}
export function size(text?: string | null): number {
  invariant(text != null, 'No text');
  return text.length;
}
