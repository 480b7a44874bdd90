// @flow
export function label(row: [string, number]): string {
  const [city: string, size: number = 0] = row;
  return city + size;
}
