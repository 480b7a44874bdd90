// Today's Flow has no such namespace.
import type {shape} from './basic';

export const props: shape.JSX.IntrinsicElements['square'] = {size: 1};
// @ts-expect-error
export const wrong: shape.JSX.IntrinsicElements['square'] = {size: '1'};
// @ts-expect-error
export const tag: shape.JSX.ElementType = 'div';
