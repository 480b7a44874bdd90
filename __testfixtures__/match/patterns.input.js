// @flow
const LIMIT = 10;
const Codes = {ok: 200};

function describe(value: any): mixed {
  return match (value) {
    // Constants first.
    1 | -1 => 'unit',
    LIMIT => 'limit',
    Codes.ok => 'ok',
    NaN => 'nan',
    null | undefined => 'nothing',
    [] => 'empty',
    [const only] if (only > 0 || only < -5) => only,
    [_, [const inner], ...const others] => [inner, others],
    {type: 'a' | 'b' as const type, ...const rest} => [type, rest],
    {'x-y': const xy, ...} => match (xy) { 0 => 'zero', _ => value },
    const other if (typeof other === 'string') => ({other}: {other: string}),
    _ => 'unknown',
  };
}

function collect(values: Array<number | string>): Array<string> {
  const seen = [];
  for (const value of values) {
    match (value) {
      0 => {
        continue;
      }
      'stop' => {
        return seen;
      }
      const n if (n === 2) => {
        seen.push('two'); // only once
      }
      _ => {
        const text: string = String(value);
        seen.push(text);
      }
    }
    seen.push(',');
  }
  return seen;
}

function strict(value: any): mixed {
  try {
    return match (value) { 1 => 'one' };
  } catch {
    return 'threw';
  }
}

export function results(): mixed {
  const values = [1, -1, 10, 200, NaN, null, [], [3], [0], [0, [1], 2, 3], {type: 'b', z: 1}, {'x-y': 0}, {'x-y': 1}, 's', true];
  return [values.map(describe), collect([0, 1, 2, 'stop', 3]), strict(1), strict(2)];
}
