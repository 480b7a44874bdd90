declare class Kiln {
  static count: number;
  fire(hours: number): string;
}
const moduleExports = {} as {Kiln: typeof Kiln, version: string};
export = moduleExports;
