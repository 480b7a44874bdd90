// @flow
export type Point = {x: number};

class Box<T> {
  value: T;
  constructor(value: T) {
    this.value = value;
  }
}
function shift(point: Point): Point {
  return {x: point.x + 1};
}

module.exports = {Box, shift, results: (): mixed => shift({x: 1})};
