declare class Loom {
  static threads: number;
  weave(rows: number): string;
}
type ModuleExports = {Loom: typeof Loom, version: string};
import type _self = require('./declare-module-exports'); // Makes this file a module.
declare module './declare-module-exports' {
  export const Loom: ModuleExports['Loom'];
  export const version: ModuleExports['version'];
}
