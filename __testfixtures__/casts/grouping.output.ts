async function load(): Promise<Array<string> | null | undefined> {
  return ['a', 'b'];
}
const price = (count?: number | null): number => ((count ?? 1) as number) * 10;
const name = (first?: string | null, second?: string | null): string => ((first || second) as string | null | undefined) ?? 'nobody';
const make = () => ({id: 1} as {id: number});
function tight(value: string) {
  return value as string;
}
const settings = ({
  depth: 2,
} as {depth: number});
const sum = (
  (1 + 2) as
  number
);
({id: 1} satisfies {id: number});
settings.depth satisfies number;

export async function results(): Promise<unknown> {
  let count: number = 1;
  count += 1 as any;
  return [price(2), name(null, ''), make(), tight('x'), sum, count, -(sum as number), (await load() as Array<string> | null | undefined)?.length];
}
