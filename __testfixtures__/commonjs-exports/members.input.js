// @flow
function double(n: number): number {
  return n * 2;
}
exports.double = double;
exports.half = function (n: number): number {
  return n / 2;
};
module.exports.results = (): mixed => [double(2), Object.keys(exports)];
