export class Point {
  declare readonly x: number;
  declare readonly y: number;

  constructor({
    x,
    y = 0,
  }: {
    x: number,
    y?: number,
  }) {
    this.x = x;
    this.y = y;
  }
}
export const origin: Point = new Point({x: 0});
