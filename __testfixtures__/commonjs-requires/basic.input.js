// @flow
const Thermometer = require('../commonjs-exports/basic');
const {shift} = require('../commonjs-exports/object');

function warm(meter: Thermometer): number {
  return shift({x: meter.read('C')}).x;
}

module.exports = {results: (): number => warm(new Thermometer())};
