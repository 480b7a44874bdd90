import Thermometer from '../commonjs-exports/basic';
import {Box} from '../commonjs-exports/object';
import measure from './types';

measure(new Thermometer(), new Box({x: 1}));
// @ts-expect-error
measure('meter', new Box({x: 1}));
// @ts-expect-error
measure(new Thermometer(), new Box('x'));
// @ts-expect-error
measure(new Thermometer(), new Box({x: 1}), 'counter');
