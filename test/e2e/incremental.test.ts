// One folder at a time, in several orders, judged by the real Flow, tsc and Jest.
import { join } from 'node:path';
import { flowErrors, tscErrors } from '../support/checkers';
import { Sandbox, REPOSITORY } from '../support/sandbox';

const JEST = join(REPOSITORY, 'node_modules/jest/bin/jest.js');

const FILES = {
  '.flowconfig': '[ignore]\n.*/node_modules.*\n',
  '.gitignore': 'node_modules\n',
  'package.json': JSON.stringify({ name: 'depot', private: true }),
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      module: 'preserve',
      target: 'es2022',
      lib: ['es2022'],
      types: ['node'],
    },
    include: ['src', 'flow-typed'],
  }),
  'babel.config.js': `module.exports = {
  plugins: ['@babel/plugin-transform-modules-commonjs'],
  overrides: [
    { test: /\\.js$/, presets: ['@babel/preset-flow'], plugins: ['flow-parser/babel-plugin'] },
    { test: /\\.ts$/, presets: [['@babel/preset-typescript', { allowDeclareFields: true }]] },
  ],
};
`,
  'flow-typed/labels.js': 'declare type Label = { text: string };\n',

  'src/units/weight.js': `// @flow
export type Grams = number;
export type Weighed = { weight: Grams, note?: ?string };
export const GRAMS_PER_KILO = 1000;

export const kilos = (amount: number): Grams => amount * GRAMS_PER_KILO;

export function total(items: ReadonlyArray<Weighed>, tare: Grams = 0): Grams {
  return items.reduce((sum: number, { weight }: Weighed) => sum + weight, tare);
}
`,
  'src/units/round.js': `// @flow
function round(value: number, step: number): number {
  return Math.round(value / step) * step;
}

module.exports = round;
`,

  'src/parcels/parcel.js': `// @flow
import type { Route } from '../routes/route';
import { costOf } from '../routes/route.js';
import { kilos, type Grams } from '../units/weight.js';

export default class Parcel {
  weight: Grams;
  label: ?Label = null;

  constructor(kilograms: number) {
    this.weight = kilos(kilograms);
  }

  postage(route: Route): number {
    return costOf(route, [this]);
  }
}

export function isHeavy(parcel: Parcel): boolean {
  return parcel.weight > kilos(20);
}
`,
  'src/parcels/price.js': `// @flow
const round = require('../units/round.js');

function price(grams: number): number {
  return round(grams / 100, 5);
}

module.exports = { price };
`,

  'src/routes/route.js': `// @flow
import Parcel, { isHeavy } from '../parcels/parcel';
import { total } from '../units/weight';

const { price } = require('../parcels/price.js');

export type Route = { from: Label, to: Label };

export function costOf(route: Route, parcels: ReadonlyArray<Parcel>): number {
  const weight = total(parcels.map((parcel: Parcel) => ({ weight: parcel.weight })));
  return price(weight) + (parcels.some(isHeavy) ? 100 : 0) + route.to.text.length;
}
`,

  'test/postage.test.js': `import Parcel from '../src/parcels/parcel.js';
jest.mock('../src/units/round.js', () => jest.fn(jest.requireActual('../src/units/round.js')));

test('postage', () => {
  expect(new Parcel(21.2).postage({ from: { text: 'A' }, to: { text: 'Bergen' } })).toBe(316);
  expect(require('../src/units/round.js')).toHaveBeenCalledWith(212, 5);
});
`,
};

/** A wrong call into each module that a file imports. */
const WRONG_CALLS = {
  'src/parcels/parcel': ["kilos('two');", 'costOf({ from: { text: 1 }, to: { text: "b" } }, []);'],
  'src/parcels/price': ["round('1', 5);"],
  'src/routes/route': ["new Parcel('light');", 'isHeavy(3);', "price('3');", "total([{ weight: '1' }]);"],
};

/** With the wrong calls planted, the checkers must find those and nothing else. */
function expectCheckersToWork(project: Sandbox) {
  const planted = Object.entries(WRONG_CALLS).flatMap(([stem, calls]) => {
    const name = project.list().find((each) => each === `${stem}.js` || each === `${stem}.ts`)!;
    const text = project.read(name);
    project.write({ [name]: `${text}${calls.join('\n')}\n` });
    return calls.map((_, index) => `${name}:${text.split('\n').length + index}`);
  });
  const found = new Set([...flowErrors(project), ...tscErrors(project)]);
  project.git('checkout', '.');
  expect([...found].sort()).toEqual(planted.sort());
}

function expectTestsToPass(project: Sandbox) {
  const { code, stderr } = project.exec(process.execPath, [JEST, '--ci', '--runInBand']);
  expect(stderr).toContain('1 passed');
  expect(code).toBe(0);
}

const start = () => new Sandbox(FILES).linkNodeModules().commit();

let atOnce: Record<string, string>;
beforeAll(() => {
  const project = start();
  expect(project.run(['convert']).code).toBe(0);
  atOnce = project.contents();
});

test.each([
  ['src/units', 'src/parcels', 'src/routes', 'flow-typed'],
  ['flow-typed', 'src/routes', 'src/parcels', 'src/units'],
  ['src/parcels', 'flow-typed', 'src/units', 'src/routes'],
])('%s, %s, %s, %s', (...folders) => {
  const project = start();
  for (const folder of folders) {
    expect(project.run(['convert', folder, '--commit'])).toMatchObject({ code: 0, stderr: '' });
    expect(project.git('status', '--porcelain')).toBe('');
    expectCheckersToWork(project);
    expectTestsToPass(project);
  }
  expect(project.contents()).toEqual(atOnce);
});

test('Flow accepts the declarations of every kind of export, and checks their use', () => {
  const project = new Sandbox({
    '.flowconfig': '',
    'lib/kinds.js': `// @flow strict
const SCALE = 2;
function helper(size: number): number { return size * SCALE; }

export opaque type Id: string = string;
export enum Tone { Dark, Light }
export const limits = { low: 1, high: helper(3) as number };
export function makeId(text: string): Id { return text; }
export function isText(value: unknown): value is string { return typeof value === 'string'; }
export async function load({ id }: { id: Id }, ...more: Array<number>): Promise<Id> { return id; }
export function tagged(size: number): void {}
tagged.tag = 'a';
export component Badge(size: number, 'data-id' as id: string = '') { return null; }
export hook useSize(size: number): number { return size; }

export default class Stack<T> extends Error {
  static limit: number = 3;
  readonly items: Array<T> = [];
  #secret: number = 1;
  push: (item: T) => void = (item: T): void => { this.items.push(item); };
  get size(): number { return this.items.length; }
  clear() { this.items.length = 0; }
}
`,
    'right.js': `// @flow strict
import Stack, { Tone, limits, makeId, isText, load, tagged, useSize, Badge } from './lib/kinds';
const stack = new Stack<number>();
stack.push(limits.high + Stack.limit + stack.size);
stack.clear();
load({ id: makeId(tagged.tag) }, 1, 2);
Tone.Dark as Tone;
Badge as component(size: number);
export function shout(value: unknown): string { return isText(value) ? value : stack.message; }
export hook useTwice(): number { return useSize(2); }
`,
    'wrong.js': `// @flow strict
import Stack, { load, Badge } from './lib/kinds';
new Stack<number>().push('a');
new Stack<number>().items = [];
load({ id: 'raw' });
Badge as component(size: string);
`,
  });
  const expected = [3, 4, 5, 6].map((line) => `wrong.js:${line}`);
  expect(flowErrors(project)).toEqual(expected);
  expect(project.run(['convert', 'lib', '--force']).code).toBe(0);
  expect(project.read('lib/kinds.js.flow')).not.toMatch(/return|SCALE/);
  expect(flowErrors(project)).toEqual(expected);
});
