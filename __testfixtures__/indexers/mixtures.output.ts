import type {Ticket} from '../opaque-types/basic';
import {Suit} from '../enums/basic';

type Id = string;
export type ById = {[key: Id]: number, [index: symbol]: number};
export type ByTicket = {[ticket: Ticket]: boolean};
export type BySuit = {
  [key in Suit]?: number; // points
};
export type Table<K extends string, V> = {readonly [key in K]?: V};
export type Lookup<K, V> = {[key in K & PropertyKey]?: V};
export type Counted = {total: string, [name: string]: number | string};
export type Both = {[key in 'a' | 'b']?: number} & {name: string};
export type Loose = {[key: string]: string};
export type ByObject = {[key: string]: string};
export interface Form {
  submit(): void;
  [field: string]: unknown;
}
