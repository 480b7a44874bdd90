// @flow
type Ticket = {kind: 'bus', stops: number} | {kind: 'boat', miles: number} | {kind: 'foot'};

const fare = (ticket: Ticket): number =>
  match (ticket) {
    // By the stop.
    {kind: 'bus', const stops} => stops,
    {kind: 'boat', miles: const far} => far * 2,
    _ => 0,
  };

function count(words: Array<string>): number {
  let total = 0;
  for (const word of words) {
    match (word) {
      'one' | 'uno' => {
        total += 1;
      }
      'skip' => {
        continue;
      }
      _ => {
        total += 10;
      }
    }
  }
  return total;
}

const split = (point: {x: number, y: number}): mixed =>
  match (point) {
    {const x, ...const rest} => [x, rest],
  };

export const results = (): mixed => [
  fare({kind: 'bus', stops: 2}),
  fare({kind: 'boat', miles: 3}),
  fare({kind: 'foot'}),
  count(['uno', 'skip', 'other', 'one']),
  split({x: 1, y: 2}),
];
