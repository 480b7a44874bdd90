// Today's Flow does not check a field under a `symbol`.
import {LABEL, Parcel, WEIGHT} from './basic';

export const weight: number = new Parcel()[WEIGHT];
export const keys: symbol[] = [WEIGHT, LABEL];
// @ts-expect-error
export const label: number = new Parcel()[LABEL];
