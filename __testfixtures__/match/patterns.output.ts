const LIMIT = 10;
const Codes = {ok: 200};

function describe(value: any): unknown {
  return ((subject) => {
    // Constants first.
    if (subject === 1 || subject === -1) {
      return 'unit';
    }
    if (subject === LIMIT) {
      return 'limit';
    }
    if (subject === Codes.ok) {
      return 'ok';
    }
    if (Number.isNaN(subject)) {
      return 'nan';
    }
    if (subject === null || subject === undefined) {
      return 'nothing';
    }
    if (Array.isArray(subject) && subject.length === 0) {
      return 'empty';
    }
    if (Array.isArray(subject) && subject.length === 1) {
      const only = subject[0];
      if (only > 0 || only < -5) {
        return only;
      }
    }
    if (Array.isArray(subject) && subject.length >= 2 && Array.isArray(subject[1]) && subject[1].length === 1) {
      const inner = subject[1][0];
      const others = subject.slice(2);
      return [inner, others];
    }
    if (((typeof subject === 'object' && subject !== null) || typeof subject === 'function') && 'type' in subject && (subject.type === 'a' || subject.type === 'b')) {
      const type = subject.type;
      const {type: _skipped1, ...rest} = subject;
      return [type, rest];
    }
    if (((typeof subject === 'object' && subject !== null) || typeof subject === 'function') && 'x-y' in subject) {
      const xy = subject['x-y'];
      return ((subject2) => {
      switch (subject2) {
        case 0:
          return 'zero';
        default:
          return value;
      }
    })(xy);
    }
    {
      const other = subject;
      if (typeof other === 'string') {
        return {other} as {other: string};
      }
    }
    return 'unknown';
  })(value);
}

function collect(values: Array<number | string>): Array<string> {
  const seen = [];
  for (const value of values) {
    match: {
      const subject = value;
      if (subject === 0) {
        continue;
      }
      if (subject === 'stop') {
        return seen;
      }
      {
        const n = subject;
        if (n === 2) {
          seen.push('two'); // only once
          break match;
        }
      }
      {
        const text: string = String(value);
        seen.push(text);
        break match;
      }
    }
    seen.push(',');
  }
  return seen;
}

function strict(value: any): unknown {
  try {
    return ((subject) => {
      switch (subject) {
        case 1:
          return 'one';
        default:
          throw new Error('No case of the match fits ' + String(subject));
      }
    })(value);
  } catch {
    return 'threw';
  }
}

export function results(): unknown {
  const values = [1, -1, 10, 200, NaN, null, [], [3], [0], [0, [1], 2, 3], {type: 'b', z: 1}, {'x-y': 0}, {'x-y': 1}, 's', true];
  return [values.map(describe), collect([0, 1, 2, 'stop', 3]), strict(1), strict(2)];
}
