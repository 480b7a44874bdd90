import type {Point} from '../commonjs-exports/object';

const Thermometer: typeof import('../commonjs-exports/basic') = require('../commonjs-exports/basic');
const {Box}: typeof import('../commonjs-exports/object') = require('../commonjs-exports/object');
const {Counter}: typeof import('../class-fields/basic') = require('../class-fields/basic');
const double: typeof import('../commonjs-exports/members').double = require('../commonjs-exports/members').double;
import type {Counter as CounterType} from '../class-fields/basic';

function measure(meter: import('../commonjs-exports/basic'), box: InstanceType<typeof Box<Point>>, counter?: CounterType | null): number {
  return double(meter.read('F') + box.value.x + (counter?.count ?? 0));
}

export = measure;
