function double(n: number): number {
  return n * 2;
}
exports.double = double;
exports.half = function (n: number): number {
  return n / 2;
};
module.exports.results = (): unknown => [double(2), Object.keys(exports)];
export declare const half: (n: number) => number;
export declare const results: () => unknown;
export type Exports = {
  double: typeof double;
};
declare module './members' {
  export const double: Exports['double'];
}
