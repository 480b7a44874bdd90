// Brings a `.js.flow` up to date. Flow says things that TypeScript cannot, such as which objects are exact, so a
// declaration keeps its original text for as long as that converts to what the TypeScript has.
import type { Original } from './original';
import { WHOLE_KEY, type Pieces } from './pieces';

export interface Merged {
  kept: Original[];
  translated: Pieces;
}

const isExport = (key: string): boolean => key.startsWith('export ') || key === WHOLE_KEY;

/** `current` translates the TypeScript. `previous` translates the old file, by way of its conversion. */
export function merge(originals: readonly Original[], previous: Pieces, current: Pieces): Merged {
  const textOf = (pieces: Pieces, key: string): string | undefined => pieces.get(key)?.statements.join('\n');
  // A value's type may be a piece of its own.
  const isSame = (key: string): boolean =>
    [key, `${key}$Type`].every((each) => textOf(previous, each) === textOf(current, each));
  const changed = new Set(originals.filter(({ keys }) => !keys.every(isSame)).flatMap(({ keys }) => keys));
  const keepable = originals.filter(({ keys }) => !keys.some((key) => changed.has(key)));

  const kept = new Set<Original>();
  const translated = new Set<string>();
  const needed = new Set([
    ...[...current].flatMap(([key, { isRoot }]) => (isRoot ? key : [])),
    ...keepable.flatMap(({ keys }) => keys.filter(isExport)),
  ]);
  for (const key of needed) {
    const has = ({ keys }: Original): boolean => keys.includes(key);
    const piece = current.get(key);
    // The body of a statement that is kept may use what no declaration of TypeScript's shows.
    const own = piece
      ? keepable.filter(has)
      : originals.filter(has).filter((each) => keepable.includes(each) || !each.keys.some(isExport));
    for (const each of own) kept.add(each);
    if (own.length === 0 && piece) translated.add(key);
    for (const used of own.length > 0 ? own.flatMap(({ uses }) => uses) : (piece?.uses ?? []))
      needed.add(used);
  }
  return {
    kept: originals.filter((each) => kept.has(each)),
    translated: new Map([...current].filter(([key]) => translated.has(key))),
  };
}
