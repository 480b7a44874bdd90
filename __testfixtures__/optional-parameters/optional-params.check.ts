// Today's Flow no longer has much of this syntax.
import {greet, pour, seat} from './optional-params';

greet();
pour();
seat(undefined, 'guest');
// @ts-expect-error
seat();
