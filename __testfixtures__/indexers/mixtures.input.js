// @flow
import type {Ticket} from '../opaque-types/basic';
import {Suit} from '../enums/basic';

type Id = string;
export type ById = {[Id]: number, [index: symbol]: number};
export type ByTicket = {[ticket: Ticket]: boolean};
export type BySuit = {
  [Suit]: number, // points
};
export type Table<K: string, V> = {+[key: K]: V, ...};
export type Lookup<K, V> = {[K]: V};
export type Counted = {total: string, [name: string]: number};
export type Both = {name: string, ['a' | 'b']: number};
export type Loose = {[any]: string};
export type ByObject = {[Date | {}]: string};
export interface Form {
  submit(): void;
  [field: string]: string;
}
