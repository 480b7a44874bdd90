export function isText(value: unknown): value is string {
  return typeof value === 'string';
}
export const isPresent = <T>(value?: T | null | undefined): value is NonNullable<T | null | undefined> => value != null;
