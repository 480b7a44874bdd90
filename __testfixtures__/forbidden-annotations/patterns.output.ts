export function label(row: [string, number]): string {
  const [city, size = 0] = row;
  return city + size;
}
