// @flow
declare function isText(value: mixed): boolean %checks(typeof value === 'string');
export function isText(value) {
  return typeof value === 'string';
}
export const length = (value: mixed): number => (isText(value) ? value.length : 0);
