export class Label<Owner> {
  static owners: Array<any> = [];
  declare text: string;
  constructor(source: {name: string}) {
    this.text = source.name;
  }
}
