// @flow
export class Label<Owner> {
  static owners: Array<Owner> = [];
  text: string;
  constructor<T: {name: string}>(source: T) {
    this.text = source.name;
  }
}
