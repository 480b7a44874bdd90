import Thermometer = require('../commonjs-exports/basic');

type Options = {depth: number};

declare let calls: number, verbose: boolean;
// Never in production.
declare const log: (message: string, ...more: Array<unknown>) => void;

declare class Probe extends Thermometer {
  static count: number;
  readonly name: string;
  depth: number;
  constructor(arg1: Options);
  get isDeep(): boolean;
  samples(): AsyncGenerator<number, void, void>;
}

declare const moduleExports: {Probe: typeof Probe, log: typeof log, version: number};
declare namespace moduleExports {
  export type {Options};
}
export = moduleExports;
