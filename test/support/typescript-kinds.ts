// A module that was always TypeScript, with most kinds of export, and Flow callers that use it rightly and wrongly.
export const KINDS = {
  'lib/base.ts': `export interface Named { name: string }
export type Pair<T = string> = [T, T];
export class Base { id = 0; }
export const origin = () => ({ x: 0, y: 0 });
export const named = (name: string): Named => ({ name });
`,
  'lib/legacy.ts': `type Level = 1 | 2;
function log(level: Level, text?: string): void {}
declare namespace log {
  export type { Level };
}
export = log;
`,
  'lib/kinds.ts': `import * as React from 'react';
import { Base, named, origin, type Named, type Pair } from './base';

export { Base, type Pair } from './base';
export type Id = string & { readonly __Id: unique symbol };
export type Options = { readonly size: number; label?: string | null; [key: string]: unknown };
export interface Pet extends Named { legs: number; speak?(): void }
export interface Tagged extends Options { tag: 'a' | 'b' }
export type Key = keyof Pet;
export type Legs = Pet['legs'];
export type Unwrapped<T> = T extends Promise<infer U> ? U : T;
export type Flags<T> = { [K in keyof T]?: boolean };
export type Route = \`/\${string}\`;
export enum Tone { Dark = 'dark', Light = 'light' }
export const LIMIT = 3;
export const start = origin();
export const anonymous = named('');
export const twice = (text: string): Pair => [text, text];
export function makeId(text: string): Id { return text as Id; }
export function takeId(id: Id): void {}
export function parse(text: string): number;
export function parse(text: null): null;
export function parse(text: string | null) { return text === null ? null : Number(text); }
export function isText(value: unknown): value is string { return typeof value === 'string'; }
export function assertText(value: unknown): asserts value is string {}
export async function load({ id }: { id: string | number }, ...more: readonly number[]) { return [id]; }
export function each<T extends Named>(items: ReadonlyArray<T>, visit: (item: T) => void, counts?: Record<string, number>) {}
export function patch(change: Partial<{ size: number }>): never { throw new Error(); }
export function tagged(size: number): void {}
tagged.tag = 'a';
export function Badge(props: { size: number; children?: React.ReactNode }): React.ReactNode { return null; }

export default class Stack<T> extends Base {
  static limit = 3;
  #secret = 1;
  private hidden = 2;
  constructor(readonly items: T[] = []) { super(); }
  get size() { return this.items.length; }
  push(item: T): this { return this; }
  *[Symbol.iterator](): Iterator<T> { yield* this.items; }
}
`,
  'right.js': `// @flow
import Stack, { Base, LIMIT, Tone, start, anonymous, twice, makeId, takeId, parse, isText, load, each, patch } from './lib/kinds';
import { tagged, Badge, assertText } from './lib/kinds';
import type { Pet, Tagged, Key, Legs, Pair, Route, Unwrapped, Flags } from './lib/kinds';
import type { Level } from './lib/legacy';
const log = require('./lib/legacy');
const stack = new Stack<number>([LIMIT, start.x, Stack.limit]);
const base: Base = stack.push(stack.size).push(stack.id);
for (const item of stack) tagged(item);
const pet: Pet = { name: anonymous.name, legs: parse('4') };
const [key, legs, pair, route]: [Key, Legs, Pair<>, Route] = ['legs', 4, twice(tagged.tag), '/a'];
const level: Level = 1;
const query: { id: string } = { id: makeId('a') };
const point: { x: number, y: number, z: number, ... } = { ...start, z: 1 };
load(query, 1, 2);
log(level);
takeId(makeId('a'));
each([pet], (item) => tagged(item.legs), { a: 1 });
if (isText(Tone.Dark)) patch({});
Badge({ size: 1, children: 'a' });
`,
  'wrong.js': `// @flow
import Stack, { start, takeId, parse, load, each, patch, Badge, anonymous } from './lib/kinds';
const log = require('./lib/legacy');
new Stack<number>().push('a');
new Stack<number>().items = [];
new Stack<number>().hidden;
takeId('raw');
parse(1);
load({ id: true });
each([1], () => {});
Badge({ size: 'big' });
log(3);
start.z;
anonymous.age;
patch({ size: 'big' });
`,
};

/** Every line of wrong.js but its imports. */
export const WRONG_LINES = Array.from({ length: 12 }, (_, index) => `wrong.js:${index + 4}`);
