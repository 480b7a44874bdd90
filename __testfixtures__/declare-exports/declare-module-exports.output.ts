declare class Loom {
  static threads: number;
  weave(rows: number): string;
}
const moduleExports = {} as {Loom: typeof Loom, version: string};
export = moduleExports;
