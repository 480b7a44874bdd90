type Shape = {kind: 'dot'} | {kind: 'line', length: number};

export function size(shape: Shape): number {
  return ((subject) => {
    if (((typeof subject === 'object' && subject !== null) || typeof subject === 'function') && 'kind' in subject && subject.kind === 'dot') {
      return 0;
    }
    if (((typeof subject === 'object' && subject !== null) || typeof subject === 'function') && 'kind' in subject && subject.kind === 'line' && 'length' in subject) {
      const length = subject.length;
      return length;
    }
    throw new Error('No case of the match fits ' + String(subject));
  })(shape);
}
