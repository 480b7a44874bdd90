// @flow
export class Crate<T> {
  +size: 's' | 'l';
  constructor(size: this['size']) {
    this.size = size;
  }
  static empty(): this {
    return new this('s');
  }
  labelled(): {owner: this} {
    return {owner: this};
  }
  same(): this {
    return this;
  }
}
