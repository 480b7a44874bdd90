// Today's Flow no longer has much of this syntax.
import type {Equal, Expect} from '../expect';
import type * as React from 'react';
import type {Panel} from './react-dollar-globals';
import type {ChipProps, RawChipProps, Slot} from './react-imported-types';

export type Checks = [
  Expect<Equal<Panel['body'] | Slot['child'], React.ReactNode>>,
  Expect<Equal<ChipProps, {text: string}>>,
  Expect<Equal<RawChipProps, {text: string}>>,
];
// @ts-expect-error
export const chip: ChipProps = {text: 1};
