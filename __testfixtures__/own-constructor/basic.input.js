// @flow
export class Tile {
  static size: number = 2;
  area(): number {
    return this.constructor.size ** 2;
  }
}
class Slab extends Tile {
  static size: number = 5;
}
export const results = (): mixed => [new Tile().area(), new Slab().area()];
