import type {Zone} from 'tiny-clock';
import Clock from 'tiny-clock';

const zone: Zone = 'utc';
export const now: number = new Clock().now(zone);
// @ts-expect-error
new Clock().now('mars');
