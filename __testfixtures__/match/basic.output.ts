type Shape = {kind: 'dot'} | {kind: 'line', length: number};

export function size(shape: Shape): number {
  return ((subject) => {
    switch (subject.kind) {
      case 'dot':
        return 0;
      case 'line': {
        const {length} = subject;
        return length;
      }
      default:
        throw new Error('No case of the match fits ' + String(subject));
    }
  })(shape);
}
