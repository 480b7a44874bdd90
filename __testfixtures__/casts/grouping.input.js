// @flow
async function load(): Promise<?Array<string>> {
  return ['a', 'b'];
}
const price = (count: ?number): number => (count ?? 1: number) * 10;
const name = (first: ?string, second: ?string): string => (first || second: ?string) ?? 'nobody';
const make = () => ({id: 1}: {id: number});
function tight(value: string) {
  return(value: string);
}
const settings = ({
  depth: 2,
}: {depth: number});
const sum = (
  1 + 2
  : number
);
({id: 1}: {id: number});
settings.depth as number;

export async function results(): Promise<mixed> {
  let count: number = 1;
  count += (1: any);
  return [price(2), name(null, ''), make(), tight('x'), sum, count, -(sum: number), (await load(): ?Array<string>)?.length];
}
