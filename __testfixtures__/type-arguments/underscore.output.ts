const _ = {pair: <A, B>(a: A, b: B): [A, B] => [a, b]};

export const pair: [number, string] = _.pair(1, 'a');
