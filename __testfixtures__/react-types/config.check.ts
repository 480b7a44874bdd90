// Today's Flow no longer has `Element` and `ElementConfig`.
import type {ChipElement, ChipRef, Config, Instance, Texts} from './config';
import {Chip} from './config';

export const config: Config = {text: 'a'};
export const text = (element: ChipElement): string => element.props.text;
export const instance = (chip: Chip): Instance => chip;
export const ref: ChipRef = (chip: Chip | null) => {};
export const texts: Texts = ['a', ['b']];
// @ts-expect-error
export const textless: Config = {size: 2};
// @ts-expect-error
export const size = (element: ChipElement): string => element.props.size;
// @ts-expect-error
export const other: Instance = new Date();
// @ts-expect-error
export const wrongRef: ChipRef = (date: Date | null) => {};
// @ts-expect-error
export const numbers: Texts = [1];
