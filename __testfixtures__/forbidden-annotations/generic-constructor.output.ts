export class Label {
  declare text: string;
  constructor(source: unknown) {
    this.text = source.name;
  }
}
