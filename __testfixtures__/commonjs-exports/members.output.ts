function double(n: number): number {
  return n * 2;
}
exports.double = double;
exports.half = function (n: number): number {
  return n / 2;
};
module.exports.results = (): unknown => [double(2), Object.keys(exports)];
type Exports = {
  double: typeof double;
  half: (n: number) => number;
  results: () => unknown;
};
import type _self = require('./members'); // Makes this file a module.
declare module './members' {
  export const double: Exports['double'];
  export const half: Exports['half'];
  export const results: Exports['results'];
}
