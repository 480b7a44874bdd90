import {Point} from './basic';

class Box<T> {
  /** What it holds. */
  declare readonly value: T;
  declare readonly class: string;

  constructor({
    value,
    class: field2 = 'plain',
  }: {
    value: T,
    class?: string,
  }) {
    this.value = value;
    this.class = field2;
  }
  static readonly count: number = 2;
  describe(): string {
    return `${this.class} ${String(this.value)}`;
  }
}

export function results(): unknown {
  const point = new Point({x: 1, ...{y: 2}});
  const across = ((subject) => {
    if (subject instanceof Point && 'x' in subject && subject.x === 1 && 'y' in subject) {
      const y = subject.y;
      return y;
    }
    return -1;
  })(point);
  return [{...point}, point instanceof Point, across, (new Box<number>({value: 1})).describe(), Box.count];
}
