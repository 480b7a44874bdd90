// Today's Flow cannot type an exported member of a `require`, so it does not check `Box`.
import Thermometer from '../commonjs-exports/basic';
import tools from './alias';

tools.measure(new Thermometer(), new tools.Box({x: 1}));
// @ts-expect-error
tools.measure(new Thermometer(), new tools.Box('x'));
