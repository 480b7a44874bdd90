export function look(bag: any, key: string): unknown {
  // ts-expect-error left from an earlier life
  return bag[key];
}
