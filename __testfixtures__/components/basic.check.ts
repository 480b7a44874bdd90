import * as React from 'react';
import {Badge} from './basic';

type Props = React.ComponentProps<typeof Badge>;
export const few: Props = {label: 'a'};
export const all: Props = {label: 'a', size: 2, 'data-id': 'x'};
// @ts-expect-error
export const none: Props = {size: 2};
// @ts-expect-error
export const wrong: Props = {label: 1};
