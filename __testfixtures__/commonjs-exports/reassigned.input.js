// @flow
module.exports = {};

function round(value: number): number {
  return Math.round(value);
}

module.exports = round;
