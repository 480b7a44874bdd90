export function isText(value: unknown): value is string {
  return typeof value === 'string';
}
export const isPresent = <T>(value?: T | null): value is NonNullable<T | null> => value != null;
