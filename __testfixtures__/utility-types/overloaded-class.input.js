// @flow
class Spot {
  x: number;
  constructor(x: number) {
    this.x = x;
  }
}
type Options<T> = {copy: T => T};

declare function register<T>(target: Class<T>, options: Options<T>): void;
declare function register<T>(target: T, options: Options<T>): void;

export const setUp = (): void => register(Spot, {copy: spot => new Spot(spot.x)});
