type Ticket = {kind: 'bus', stops: number} | {kind: 'boat', miles: number} | {kind: 'foot'};

const fare = (ticket: Ticket): number =>
  ((subject) => {
    switch (subject.kind) {
      // By the stop.
    case 'bus': {
        const {stops} = subject;
        return stops;
      }
      case 'boat': {
        const {miles: far} = subject;
        return far * 2;
      }
      default:
        return 0;
    }
  })(ticket);

function count(words: Array<string>): number {
  let total = 0;
  for (const word of words) {
    match: {
      const subject = word;
      switch (subject) {
        case 'one':
        case 'uno': {
          total += 1;
          break match;
        }
        case 'skip': {
          continue;
        }
        default: {
          total += 10;
          break match;
        }
      }
    }
  }
  return total;
}

const split = (point: {x: number, y: number}): unknown =>
  ((subject) => {
    if (((typeof subject === 'object' && subject !== null) || typeof subject === 'function') && 'x' in subject) {
      const x = subject.x;
      const {x: _skipped1, ...rest} = subject;
      return [x, rest];
    }
    throw new Error('No case of the match fits ' + String(subject));
  })(point);

export const results = (): unknown => [
  fare({kind: 'bus', stops: 2}),
  fare({kind: 'boat', miles: 3}),
  fare({kind: 'foot'}),
  count(['uno', 'skip', 'other', 'one']),
  split({x: 1, y: 2}),
];
