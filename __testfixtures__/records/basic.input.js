// @flow
export record Point {
  x: number,
  y: number = 0,
}
export const origin: Point = Point {x: 0};
