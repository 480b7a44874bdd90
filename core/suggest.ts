/** "Did you mean ...?" for a mistyped word, if one of the known words is close to it. */
export function suggestionFor(word: string, known: readonly string[]): string | undefined {
  const leven = require('leven') as (a: string, b: string) => number;
  const letters = word.replace(/^-+/, '').length;
  const [best] = known
    .map((each) => ({ each, distance: letters > 2 && each.startsWith(word) ? 1 : leven(word, each) }))
    .filter(({ distance }) => distance <= Math.min(3, Math.ceil(letters / 2)))
    .sort((a, b) => a.distance - b.distance);
  return best && `Did you mean ${best.each}?`;
}
