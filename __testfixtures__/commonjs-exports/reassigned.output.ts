module.exports = {};

function round(value: number): number {
  return Math.round(value);
}

export = round;
