// @flow
export function isText(value: mixed): boolean %checks {
  return typeof value === 'string';
}
export const isPresent = <T>(value: ?T): %checks => value != null;
