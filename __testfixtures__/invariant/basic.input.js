// @flow
function invariant(condition: mixed, message: string): void {
  if (!condition) throw new Error(message);
}
export function size(text: ?string): number {
  invariant(text != null, 'No text');
  return text.length;
}
