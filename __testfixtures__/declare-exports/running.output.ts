declare class Kiln {
  static count: number;
  fire(hours: number): string;
}
type ModuleExports = {Kiln: typeof Kiln, version: string};
import type _self = require('./running'); // Makes this file a module.
declare module './running' {
  export const Kiln: ModuleExports['Kiln'];
  export const version: ModuleExports['version'];
}
