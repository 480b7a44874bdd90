// @flow

export function look(bag: any, key: string): mixed {
  // @ts-expect-error left from an earlier life
  return bag[key];
}
