async function loadShelf(): Promise<Array<string> | null | undefined> {
  return ['atlas', 'almanac'];
}
export async function shelfSize(): Promise<number | null | undefined> {
  return (await loadShelf() as Array<string> | null | undefined)?.length;
}
