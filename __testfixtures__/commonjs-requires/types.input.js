// @flow
import type {Point} from '../commonjs-exports/object';

const Thermometer = require('../commonjs-exports/basic');
const {Box} = require('../commonjs-exports/object');
const {Counter} = require('../class-fields/basic');
const double = require('../commonjs-exports/members').double;

function measure(meter: Thermometer, box: Box<Point>, counter: ?Counter): number {
  return double(meter.read('F') + box.value.x + (counter?.count ?? 0));
}

module.exports = measure;
