// Today's Flow no longer has much of this syntax.
import type * as React from 'react';
import type {Equal, Expect} from '../expect';
import type {Kettle} from './01-maybe-function';
import type {MaybeWeights, Parcel, Sizes, Weights} from './02-union-in-intersection';
import type {Reset, Saved} from './06-spread-override';
import type {Gauge} from './08-void-vs-undefined';
import type {Ticket} from './09-opaque-type';
import type {Levels, Valve} from './10-variance';
import type {PlainCrate} from './13-empty-type-args';
import type {Kit} from './14-import-typeof';
import type {Dice, Scorer} from './15-callable-object';
import type {Panel} from './17-react-dollar-globals';
import type {ChipProps, RawChipProps, Slot} from './18-react-imported-types';
import type {Job} from './22-flow-only-globals';
import type {Height} from './24-qualified-type-name';
import type {Loom} from './25-declare-module-exports';
import type {Purse} from './27-comment-types';
import type Track from './28-component-syntax';
import type {Orchard} from './36-comments-blank-lines';
import {greet, pour, seat} from './42-optional-params';

type Maybe<T> = T | null | undefined;
export type Checks = [
  Expect<Equal<Kettle['retry'], Maybe<(attempt: number) => boolean>>>,
  Expect<Equal<Kettle['peek'], () => Maybe<number>>>,
  Expect<Equal<Kettle['hooks'], Maybe<() => void>[]>>,
  Expect<Equal<[Sizes, Weights, MaybeWeights], [('s' | 'm')[], Maybe<number>[], Maybe<number[]>]>>,
  Expect<Equal<[Saved['serial'], Reset['serial']], [number, string]>>,
  Expect<Equal<Gauge, {reading: number | undefined; reset: () => void}>>,
  Expect<Equal<[Valve, Levels], [{readonly open: boolean; target: number}, {readonly [tank: string]: number}]>>,
  Expect<Equal<PlainCrate['items'], string[]>>,
  Expect<Equal<[ReturnType<Kit['issue']>, ReturnType<Kit['label']>, keyof Kit['shelf']], [Ticket, string, 'shelfSize']>>,
  Expect<Equal<[Parameters<Dice>, Parameters<Scorer>], [[number, ...string[]], [number]]>>,
  Expect<Equal<Panel['body'] | Slot['child'], React.ReactNode>>,
  Expect<Equal<ChipProps, {text: string}>>,
  Expect<Equal<RawChipProps, {text: string}>>,
  Expect<Equal<Job['timer'], Maybe<ReturnType<typeof setTimeout>>>>,
  Expect<Equal<[Height, (typeof Loom)['threads'], Purse['owner']], [number, number, string]>>,
  Expect<Equal<Parameters<typeof Track>, [{name: string; start?: number}]>>,
  Expect<Equal<Orchard['acres'], number>>,
];
export const parcel: Parcel = {vessel: 'v', due: 1};
greet();
pour();
seat(undefined, 'guest');
// @ts-expect-error
export const unpaid: Parcel = {flight: 'f'};
// @ts-expect-error
export const ticket: Ticket = 'row-1';
