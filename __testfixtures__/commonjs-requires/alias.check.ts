import Thermometer from '../commonjs-exports/basic';
import tools from './alias';

tools.measure(new Thermometer(), new tools.Box({x: 1}));
// @ts-expect-error
tools.measure('meter', new tools.Box({x: 1}));
