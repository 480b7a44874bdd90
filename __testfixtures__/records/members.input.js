// @flow
import {Point} from './basic';

record Box<T> {
  /** What it holds. */
  value: T,
  class: string = 'plain',
  static count: number = 2,
  describe(): string {
    return `${this.class} ${String(this.value)}`;
  }
}

export function results(): mixed {
  const point = Point {x: 1, ...{y: 2}};
  const across = match (point) {
    Point {x: 1, const y} => y,
    _ => -1,
  };
  return [{...point}, point instanceof Point, across, (Box<number> {value: 1}).describe(), Box.count];
}
