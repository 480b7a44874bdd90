export function isText(value: unknown): value is string {
  return typeof value === 'string';
}
export const length = (value: unknown): number => (isText(value) ? value.length : 0);
