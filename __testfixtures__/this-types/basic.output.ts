export class Crate<T> {
  declare readonly size: 's' | 'l';
  constructor(size: Crate<T>['size']) {
    this.size = size;
  }
  static empty(): Crate<any> {
    return new this('s');
  }
  labelled(): {owner: Crate<T>} {
    return {owner: this};
  }
  same(): this {
    return this;
  }
}
