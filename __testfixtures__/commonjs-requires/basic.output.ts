import Thermometer = require('../commonjs-exports/basic');
const {shift}: typeof import('../commonjs-exports/object') = require('../commonjs-exports/object');

function warm(meter: Thermometer): number {
  return shift({x: meter.read('C')}).x;
}

export = {results: (): number => warm(new Thermometer())};
