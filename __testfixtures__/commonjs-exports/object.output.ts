export type Point = {x: number};

class Box<T> {
  declare value: T;
  constructor(value: T) {
    this.value = value;
  }
}
function shift(point: Point): Point {
  return {x: point.x + 1};
}

// @ts-ignore TS2309 before TypeScript 7, which allows exported types beside `export =`
export = {Box, shift, results: (): unknown => shift({x: 1})};
