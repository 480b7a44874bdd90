// @flow
declare class Kiln {
  static count: number;
  fire(hours: number): string;
}
declare module.exports: {Kiln: Class<Kiln>, version: string};
