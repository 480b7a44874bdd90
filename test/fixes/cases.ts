// One file for each repair, as `inputOf` and `outputOf` read it. `check` is added to the output, and must compile.
import { DECLARATION_CASES } from './declaration-cases';

export interface Case {
  code: string;
  check?: string;
}

export const CHECK_PRELUDE = `
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(...proof: Same<A, B> extends true ? [] : [never]): void;
`;

export const NEIGHBOURS = {
  'shop.ts': `export type Book = { title: string; pages: number };
export default class Shelf {
  books: Book[] = [];
}
export const shelf = new Shelf();
`,
  'plain.js': `export const settings = { mode: 'fast' };\n`,
};

export const CASES: Record<string, Case> = {
  'assertion-functions.ts': {
    code: `function invariant(holds: unknown, message: string): ⟪void⟫⟦asserts holds⟧ {
  if (!holds) throw new Error(message);
}
function size(text: string | null) {
  invariant(text, 'no text');
  return text.length;
}`,
    check: `same<ReturnType<typeof size>, number>();`,
  },
  'styled-props.tsx': {
    code: `import * as React from 'react';
declare const styled: {
  div<P = {}>(
    parts: TemplateStringsArray,
    ...values: ((props: P & { theme: string }) => string | number)[]
  ): React.FC<P & { id?: string }>;
};
const Tile = styled.div⟦<{ warm?: boolean; span: number }>⟧\`
  color: \${(p) => (p.warm ? 'red' : p.theme)};
  width: \${({ span }) => span}px;
\`;
const tiles = [<Tile warm span={2} />, <Tile id="a" span={1} />];`,
    check: `// @ts-expect-error
<Tile span="2" />;`,
  },
  'parameter-types.ts': {
    code: `import { shelf } from './shop';⟦
import type Shelf from './shop';
import type { Book } from './shop';⟧
const titleOf = ⟦(⟧book⟦: Book)⟧ => book.title;
const count = (all⟦: Shelf⟧) => all.books.length;
const half = (size⟦: number⟧) => size / 2;
const relay = (text⟦: string⟧) => shout(text);
function shout(text⟦: string⟧, times⟦?: number⟧, ...rest⟦: boolean[]⟧) {
  return [text.toUpperCase(), times, rest];
}
const area = ({ width, height = 1 }⟦: { width: number; height?: number }⟧) => width * height;
const pagesOf = ({ pages }⟦: Book⟧) => pages;
function ignore(_event⟦: unknown⟧) {}
class Base {
  move(by: number): void {}
}
class Piece extends Base {
  move(by⟦: number⟧) {
    console.log(by);
  }
}
function pick(from: string): string;
function pick(from: number): number;
function pick(from⟦: string | number⟧) {
  return from;
}
shelf.books.map(titleOf);
pagesOf(shelf.books[0]);
count(shelf);
relay('a');
shout(relay.name, 2, true);`,
    check: `same<ReturnType<typeof titleOf>, string>();
same<Parameters<typeof relay>, [string]>();
// @ts-expect-error
half('1');`,
  },
  'this-types.ts': {
    code: `class Counter {
  count = 0;
}
function bump(⟦this: Counter, ⟧by: number) {
  return this.count + by;
}
bump.call(new Counter(), 1);`,
    check: `same<ReturnType<typeof bump>, number>();`,
  },
  'class-fields.ts': {
    code: `class Till {
  open = true; // all day⟦
  declare total: number;
  declare static made: string;⟧

  constructor() {
    this.total = 0;
  }
}
Till.made = 'today';`,
    check: `same<[Till['total'], typeof Till.made], [number, string]>();`,
  },
  'overridden-fields.ts': {
    code: `export class Shape {⟪
  declare readonly area: (scale: number) => number;⟫
  sides = 0;
}⟦

export interface Shape {
  area(scale: number): number;
}⟧
class Square extends Shape {
  area(scale: number) {
    return scale * scale;
  }
}`,
    check: `same<Shape['area'], (scale: number) => number>();`,
  },
  'subclass-fields.ts': {
    code: `class Signal {
  _seen: { [id: string]: number }⟦ | { [key: string]: string }⟧ = {};
  follow(other: Signal) {}
}
class Named extends Signal {
  _seen: { [id: string]: string } = {};
  lead(other: Signal) {
    other.follow(this);
  }
}`,
    check: `same<Named['_seen'][string], string>();
same<Signal['_seen'][string], number | string>();`,
  },
  'component-context.ts': {
    code: `import * as React from 'react';
type Theme = { color: string };
const ThemeContext = React.createContext<Theme>({ color: 'red' });
class Label extends React.Component {
  static contextType = ThemeContext;⟦
  declare context: Theme;⟧
  render() {
    return this.context.color;
  }
}`,
    check: `same<ReturnType<Label['render']>, string>();`,
  },
  'component-instances.ts': {
    code: `import * as React from 'react';

class Clock extends React.Component<{ zone: string }, { zone: string }> {
  static getDerivedStateFromProps(props: { zone: string }) {
    return props;
  }
}
declare const Box: React.ComponentType<React.RefAttributes<HTMLElement>>;
type Wide = { [Key in 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'i']: 1 };
declare const Grid: React.ComponentType<React.RefAttributes<{ [Key in keyof Wide]: 2 }>>;
declare const Plain: React.ForwardRefExoticComponent<React.RefAttributes<Date>>;
type Held = [
  ⟪React.ComponentRef⟫⟦InstanceType⟧<typeof Clock>,
  ⟪React.ComponentRef<typeof Box>⟫⟦HTMLElement⟧,
  ⟦Exclude<⟧React.ComponentRef<typeof Grid>⟦, React.Component<unknown>>⟧,
  React.ComponentRef<typeof Plain>,
];`,
    check: `same<[Held[0], Held[1], Held[2]['i'], Held[3]], [Clock, HTMLElement, 2, Date]>();`,
  },
  'forwarded-refs.tsx': {
    code: `import * as React from 'react';
const Field = React.forwardRef((props, ref⟦: React.Ref<HTMLInputElement>⟧) => <input ref={ref} />);`,
    check: `same<React.ComponentRef<typeof Field>, HTMLInputElement>();`,
  },
  'element-tests.tsx': {
    code: `import * as React from 'react';
const show = (Head: React.ComponentType | React.ReactElement<any>) =>
  React.isValidElement⟦<any>⟧(Head) ? Head : <Head />;`,
    check: `// @ts-expect-error
show('h1');`,
  },
  'event-types.tsx': {
    code: `import * as React from 'react';
const onWheel = (event: ⟪React.WheelEvent<HTMLElement>⟫⟦WheelEvent⟧) => event.deltaY;
document.body.addEventListener('wheel', onWheel);
const onKey = (event: ⟪KeyboardEvent⟫⟦React.KeyboardEvent<HTMLElement>⟧) => event.key;
declare const handle: { onDragStart: (event: ⟪DragEvent⟫⟦React.DragEvent<HTMLElement>⟧) => void };
const tags = [<b onKeyDown={onKey} />, <i {...handle} />];`,
    check: `onWheel(new WheelEvent('wheel'));
// @ts-expect-error
onKey(new KeyboardEvent('keydown'));`,
  },
  'catch-variables.ts': {
    code: `function attempt(work: () => void) {
  try {
    work();
  } catch (error⟦: any⟧) {
    return error.message;
  }
  try {
    work();
  } catch (unused) {
    return String(unused);
  }
}`,
  },
  'optional-parameters.ts': {
    code: `function log(text: string, detail⟦?⟧: unknown, tag⟦?⟧: string | undefined) {}
log('a');`,
    check: `// @ts-expect-error
log();`,
  },
  'optional-members.ts': {
    code: `type Layout = { width: number; gap⟦?⟧: number | undefined };
declare const props: { width: number; gap?: number; title: string };
const layout: Layout = props;`,
    check: `same<typeof layout.gap, number | undefined>();`,
  },
  'partial-defaults.ts': {
    code: `type Options = { depth: number };
const walk = (options: ⟦Partial<⟧Options⟦>⟧ = {}) => options.depth;`,
    check: `same<ReturnType<typeof walk>, number | undefined>();`,
  },
  'spread-defaults.ts': {
    code: `type Gaps = { row⟦?⟧: number; column: number };
const fill = (gaps: Gaps) => ({ row: 0, ...gaps });`,
    check: `same<ReturnType<typeof fill>['row'], number>();
fill({ column: 1 });`,
  },
  'constructor-types.ts': {
    code: `type Realm = { Date: ⟦typeof ⟧Date };
function dateIn(realm: Realm, value: unknown) {
  const OwnDate = realm.Date;
  return value instanceof OwnDate ? value : null;
}`,
    check: `same<ReturnType<typeof dateIn>, Date | null>();`,
  },
  'library-signatures.ts': {
    code: `const copy = ['a'].concat⟪<string, string>⟫(['b']);`,
    check: `same<typeof copy, string[]>();`,
  },
  'untyped-calls.ts': {
    code: `declare const cache: any;
const hit = cache.get⟦/* ⟧<string>⟦ */⟧('a');`,
  },
  'required-defaults.ts': {
    code: `declare function require(name: string): any;
⟪import⟫⟦const⟧ Ajv⟦: typeof import("ajv").default⟧ = require("ajv");
const addFormats: typeof import('ajv-formats')⟦.default⟧ = require('ajv-formats');
const text = addFormats(new Ajv()).errorsText();`,
    check: `same<typeof text, string>();`,
  },
  'type-bounds.ts': {
    code: `type Named<T extends { name: string }> = T['name'];
type Label<T⟦ extends { name: string }⟧> = Named<T>[];
type Size<T> = T['size'⟦ & keyof T⟧];
type Unit<T> = ⟦(⟧Awaited<T>⟦ & { 'unit': unknown })⟧['unit'];`,
    check: `same<[Label<{ name: 'a' }>, Size<{ size: 1 }>, Unit<{ unit: 'cm' }>], ['a'[], 1, 'cm']>();`,
  },
  'union-arguments.ts': {
    code: `class Box<T> {
  constructor(readonly item: T) {}
}
const anyOf = <T>(...boxes: readonly Box<T>[]): Box<T> => boxes[0];
const either = anyOf⟦<string | number>⟧(new Box('a'), new Box(1));`,
    check: `same<typeof either, Box<string | number>>();`,
  },
  'union-overloads.ts': {
    code: `function flip(value: string): number;
function flip(value: number): string;⟦
function flip(value: string | number): number | string;⟧
function flip(value: unknown): unknown {
  return value;
}
declare const some: string | number;
const flipped = flip(some);
const one = flip('1');`,
    check: `same<[typeof flipped, typeof one], [string | number, number]>();`,
  },
  'bound-generics.ts': {
    code: `class Pen {
  ink() {}
}
function withTool<T>(Tool: new () => T, body: (tool: T) => void) {
  body(new Tool());
}
const withPen = ⟦(⟧withTool⟦<Pen>)⟧.bind(null, Pen);
withPen((tool) => tool.ink());
const sketch = ⟦(⟧withTool⟦<Pen>)⟧.bind(null, Pen, (tool) => tool.ink());`,
    check: `same<Parameters<typeof withPen>, [(tool: Pen) => void]>();`,
  },
  'result-types.ts': {
    code: `type Eventually<T> = T | Promise<T>;
const load = async (): ⟦Promise<Awaited<⟧Eventually<number>⟦>>⟧ => 1;
function fail(message: string)⟦: undefined⟧ {
  console.error(message);
}
function parse(text: string): number | undefined {
  if (!text) return fail('empty');
  return Number(text);
}
declare function watch(start: () => (() => void) | ⟪undefined⟫⟦void⟧): void;
watch(() => console.log('started'));
function mounted(): ⟪unknown⟫⟦void⟧ {}
function depth(node: { parent?: typeof node })⟦: number⟧ {
  if (!node.parent) return 0;
  return [depth(node.parent)][0];
}`,
    check: `same<ReturnType<typeof depth>, number>();`,
  },
  'filter-guards.ts': {
    code: `const words = (all: (string | number)[]): string[] =>
  all.filter((each)⟦: each is string⟧ => typeof each === 'string' && each.length > 1);`,
  },
  'union-members.ts': {
    code: `type Outcome =
  | { value: number⟦, error?: undefined⟧ }
  | {
      error: string;
    };
function read(outcome: Outcome) {
  return outcome.error !== undefined ? outcome.error : outcome.value;
}`,
    check: `same<ReturnType<typeof read>, string | number>();`,
  },
  'nullable-results.ts': {
    code: `declare function root<T extends Element = Element>(): T;
const host: HTMLElement | null = root⟦<HTMLElement>⟧();`,
  },
  'silent-callbacks.ts': {
    code: `declare function walk(visit: (depth: number) => false | undefined): void;
walk((depth)⟦: undefined⟧ => {
  if (depth > 1) return;
});
walk((depth) => {
  if (depth > 1) return false;
});
[1].forEach((depth) => {});`,
  },
  'state-hooks.tsx': {
    code: `import { useState } from 'react';
function useSearch() {
  const [query, setQuery] = useState⟦<string | null>⟧(null);
  const [page, setPage] = useState⟦<number>⟧();
  const [hits, setHits] = useState⟦<string[]>⟧([]);
  setQuery('a');
  setPage(1);
  setHits(['b']);
  return { query, page, hits };
}`,
    check: `same<ReturnType<typeof useSearch>, { query: string | null; page: number | undefined; hits: string[] }>();`,
  },
  'promise-results.ts': {
    code: `const pause = new Promise⟦<void>⟧((resolve) => resolve());
const answer = new Promise⟦<number>⟧((resolve) => resolve(42));
answer.then((value) => value.toFixed());`,
    check: `same<typeof answer, Promise<number>>();`,
  },
  'type-arguments.tsx': {
    code: `import * as React from 'react';
const ages = new Map⟦<string, number>⟧();
ages.set('a', 1);
const seen = new Set⟦<string>⟧();
seen.add('a');
seen.forEach((name) => name.trim());
declare const untyped: any;
const ids = new Set⟦<number>⟧(untyped);
const all: ReadonlySet<number> = ids;
function Field() {
  const input = React.useRef⟦<HTMLInputElement | null>⟧(null);
  const timer = React.useRef⟦<number>⟧();
  timer.current = 1;
  const shown = React.useRef⟦<boolean | undefined>⟧(false);
  shown.current = input.current?.checked;
  input.current?.focus();
  return <input ref={input} />;
}`,
    check: `same<[typeof ages, typeof seen], [Map<string, number>, Set<string>]>();`,
  },
  'empty-objects.ts': {
    code: `type Index = { [word: string]: boolean };
const lengths⟦: Record<string, number>⟧ = {};
const groups⟦: Record<number, string[]>⟧ = {};
for (const word of ['a']) {
  lengths[word] = word.length;
  groups[word.length] = [];
  groups[word.length].push(word);
}
const options⟦: { quiet?: boolean }⟧ = {};
options.quiet = true;
const bag⟦: Record<string, unknown>⟧ = {};
const keep = (key: string, value: unknown) => (bag[key] = value);
function index(words: string[]): Index {
  return words.reduce⟦<Index>⟧((found, word) => {
    found[word] = true;
    return found;
  }, {});
}`,
    check: `same<[typeof lengths.a, (typeof groups)[1]], [number, string[]]>();`,
  },
  'index-signatures.ts': {
    code: `const prices⟦: Record<string, number>⟧ = { tea: 1, cake: 2 };
const priceOf = (item: string) => prices[item];
function mark(seen: ⟪object⟫⟦Record<string, boolean>⟧, key: string) {
  seen[key] = true;
}`,
    check: `same<ReturnType<typeof priceOf>, number>();`,
  },
  'empty-arrays.ts': {
    code: `const names⟦: string[]⟧ = [];
const add = (name: string) => names.push(name);
const list = () => names;
const queue = { waiting: []⟦ as number[]⟧ };
queue.waiting.push(1);
const row⟦: Array<string | number>⟧ = ['total'];
row.push(2);
const doubled = [1].reduce⟦<number[]>⟧((all, each) => all.concat(each * 2), []);`,
    check: `same<[ReturnType<typeof list>, typeof doubled], [string[], number[]]>();`,
  },
  'variable-types.ts': {
    code: `let last⟦: Date | null⟧ = null;
const touch = () => (last = new Date());
const since = () => last;
let limit⟦: number⟧;
const setLimit = () => (limit = 3);
const getLimit = () => limit;
class Door {
  key⟦: string | null⟧ = null;
  lock() {
    this.key = 'a';
  }
}`,
    check: `same<[ReturnType<typeof since>, Door['key']], [Date | null, string | null]>();`,
  },
  'literal-variables.ts': {
    code: `function extent(box: { width: number; height: number; name: string }, isTall: boolean) {
  let side⟦: 'width' | 'height'⟧ = 'width';
  if (isTall) side = 'height';
  return box[side];
}`,
    check: `same<ReturnType<typeof extent>, number>();`,
  },
  'timer-ids.ts': {
    code: `interface Immediate {
  unref(): void;
}
declare function setImmediate(task: () => void): Immediate;
let pending: ⟪number⟫⟦ReturnType<typeof setImmediate>⟧ | null = null;
const started = new Set<⟪number⟫⟦ReturnType<typeof setImmediate>⟧>();
function plan() {
  pending = setImmediate(plan);
  started.add(setImmediate(plan));
}`,
    check: `same<typeof started, Set<Immediate>>();`,
  },
  'const-literals.ts': {
    code: `declare function dispatch(action: { type: 'add' | 'remove' }): void;
declare function moveTo(point: [number, number]): void;
const add = { type: 'add' }⟦ as const⟧;
dispatch(add);
const origin⟦: [number, number]⟧ = [0, 0];
moveTo(origin);
declare function register<T>(table: T): Readonly<T>;
const actions = register({ drop: { type: 'remove' } }⟦ as const⟧);
dispatch(actions.drop);
declare function store(rows: readonly [string, number][]): void;
const rows = ['a'].map((word)⟦: [string, number]⟧ => [word, word.length]);
store(rows);`,
    check: `same<[typeof add.type, typeof actions.drop.type], ['add', 'remove']>();`,
  },
  'rest-parameters.ts': {
    code: `type Listener<Args> = (...args: ⟦Extract<⟧Args⟦, readonly unknown[]>⟧) => void;`,
    check: `same<Parameters<Listener<[string, number]>>, [string, number]>();`,
  },
  'missing-members.ts': {
    code: `type Change = {
  action: string;⟦
  count?: number;⟧
};
declare function send(change: Change): void;
send({ action: 'add', count: 1 });
send({ action: 'drop', count: 2 });
type Row = Readonly<{ id: number⟦, note?: unknown⟧ }>;
const hasNote = (row: Row) => row.note !== undefined;`,
    check: `same<Change['count'], number | undefined>();`,
  },
  'added-properties.ts': {
    code: `const failure⟦: Error & { code?: string; status?: number }⟧ = new Error('gone');
failure.code = 'ENOENT';
failure.status = 404;`,
    check: `same<typeof failure.message, string>();`,
  },
  'writable-variables.ts': {
    code: `type Style = Readonly<{ top?: number }>;
const style: ⟦{ -readonly [Key in keyof ⟧Style⟦]: Style[Key] }⟧ = {};
style.top = 1;`,
    check: `// @ts-expect-error
style.top = 'a';`,
  },
  ...DECLARATION_CASES,
  'definite-assignment.ts': {
    code: `class Gauge {
  #level⟦!⟧: number;
  read = () => this.#level;
}
let done⟦!⟧: () => void;
new Promise<void>((resolve) => (done = resolve));
done();`,
  },
  'jest-mocks.ts': {
    code: `declare namespace jest {
  interface Mock {
    (...args: any[]): any;
    mockReset(): void;
  }
}
declare const pick: (count: number) => void;⟪
// $FlowFixMe⟫
⟦(⟧pick⟦ as jest.Mock)⟧.mockReset();`,
  },
  'written-properties.ts': {
    code: `import * as React from 'react';
type Port = { readonly send: (text: string) => void };
function attach(ref: React.RefObject<Port>, port: Port) {
  ⟦(⟧ref⟦ as React.MutableRefObject<Port | null>)⟧.current = port;
  ⟦(⟧port⟦ as { send: Port['send'] })⟧.send = () => {};
}`,
    check: `// @ts-expect-error
(null! as Port).send = () => {};`,
  },
  'searched-values.ts': {
    code: `type Side = 'top' | 'left' | 'bottom';
const [top1, bottom] = ['top', 'bottom'] as const;
const isUpright = (side: Side) => ⟦(⟧[top1, bottom]⟦ as ReadonlyArray<Side>)⟧.includes(side);`,
  },
  'non-null.ts': {
    code: `declare const stock: Map<string, { count: number }>;
const tea = stock.get('tea')⟦!⟧;
const left = tea.count - tea.count;
const cake: number = stock.get('cake')⟦!⟧.count;
const { count } = stock.get('jam')⟦!⟧;
const first: string = ['a'].pop()⟦!⟧;`,
    check: `same<typeof count, number>();`,
  },
  'guarded-values.ts': {
    code: `function drain(queue: string[], sizes: Map<string, number>) {
  while (queue.length > 0) {⟪
    // $FlowFixMe⟫
    const name: string = queue.shift()⟦!⟧;
    if (sizes.has(name)) {⟪
      // $FlowFixMe⟫
      sizes.get(name)⟦!⟧.toFixed();
    }
  }
}
function dropLast(timers: { stop(): void }[], limit: number) {
  if (timers.length > limit) {
    const last = timers.pop()⟦!⟧;⟪
    // $FlowFixMe⟫
    last.stop();
  }
}
class Outbox {
  draft: Date | null = null;
  flush(send: (draft: Date) => void) {
    const hasDraft = this.draft != null;
    if (hasDraft) {⟪
      // $FlowFixMe⟫
      send(this.draft⟦!⟧);
    }
  }
}
const unwrap = (label: string) => (typeof label === 'function' ? ⟦(⟧label⟦ as (...args: unknown[]) => unknown)⟧() : label);`,
  },
  'never-arguments.ts': {
    code: `class Ticket {
  constructor(secret: never) {}
  static issue = (code: string) => new Ticket(code as ⟪any⟫⟦never⟧);
}`,
  },
  'object-keys.ts': {
    code: `type Size = { width: number; unit: string };
function values(size: Size) {
  return ⟦(⟧Object.keys(size)⟦ as Array<keyof Size>)⟧.map((key) => size[key]);
}`,
    check: `same<ReturnType<typeof values>, (string | number)[]>();`,
  },
  'string-index.ts': {
    code: `const book = { title: 'a', pages: 1 };
const field = (name: string) => book[name⟦ as keyof typeof book⟧];`,
    check: `same<ReturnType<typeof field>, string | number>();`,
  },
  'loop-keys.ts': {
    code: `type Size = { width: number; height: number };
function total(size: Size) {
  let sum = 0;
  for (const side in size) {⟪
    // $FlowFixMe⟫
    sum += size[side⟦ as keyof Size⟧];
  }
  return sum;
}`,
  },
  'open-objects.ts': {
    code: `type Payload = { readonly [key: string]: unknown };
declare function read(payload: Payload): void;
declare const value: object;⟪
// $FlowFixMe⟫
read(value⟦ as Payload⟧);`,
  },
  'refinements.ts': {
    code: `export type Cents = number & { readonly brand: 'Cents' };
const toCents = (euros: number): Cents => ⟦(⟧euros * 100⟦) as Cents⟧;
declare function trim(text: string): string;
declare const label: string | number;
trim(label⟦ as string⟧);
const tagged: { label: string } = { label⟦: label as string⟧ };`,
  },
  'property-owners.ts': {
    code: `class Cat {
  lives = 9;
}
const livesOf = (pet: Cat | Date) => ⟦(⟧pet⟦ as Cat)⟧.lives;
const tagOf = (node: Node) => ⟦(⟧node⟦ as Element)⟧.tagName;
const isNamed = (value: object) => typeof ⟦(⟧value⟦ as Record<string, unknown>)⟧.name === 'string';`,
    check: `same<[ReturnType<typeof livesOf>, ReturnType<typeof tagOf>], [number, string]>();`,
  },
  'probed-properties.ts': {
    code: `function sizeOf(value: object) {
  return typeof ⟦(⟧value⟦ as Record<string, unknown>)⟧.size === 'number' ? ⟦(⟧value⟦ as { size: number })⟧.size.toFixed() : '';
}`,
    check: `same<ReturnType<typeof sizeOf>, string>();`,
  },
  'stale-narrowing.ts': {
    code: `type Phase = 'idle' | 'busy';
let phase: Phase = 'idle';
const start = () => (phase = 'busy');
start();
const isBusy = ⟦(⟧phase⟦ as Phase)⟧ === 'busy';`,
  },
  'wide-comparisons.ts': {
    code: `function isOff(side: 'top' | 'left') {
  const mode⟦: string⟧ = 'on';
  return mode === 'off' || ⟦(⟧side⟦ as 'left' | 'top' | 'auto')⟧ === 'auto';
}`,
  },
  'deleted-properties.ts': {
    code: `class Drag {
  declare timer⟦?⟧: number;
  declare start: Date;
  reset() {
    this.start.getTime();
    delete this.timer;
    delete ⟦(⟧this⟦ as Partial<Drag>)⟧.start;
  }
}`,
    check: `same<[Drag['timer'], Drag['start']], [number | undefined, Date]>();`,
  },
  'namesake-types.ts': {
    code: `type Leaf = { size: number };
const sizeOf = (leaf: Leaf) => leaf.size;
declare const tree: any;
tree.each((leaf⟦: Leaf⟧) => leaf.size);
tree.each((leaf⟦: { color: unknown }⟧) => leaf.color);`,
  },
  'explicit-any.ts': {
    code: `export function describe(thing⟦: any⟧) {
  return thing.name;
}
export const cache⟦: Record<string, any>⟧ = {};
export const recall = (key: string) => cache[key].value;
export const mixin = {
  isOn(⟦this: any⟧) {
    console.log(this.state.on);
  },
};
export const larger = {
  isOn() {
    return this.state.on;
  },
  isOff() {
    return this.state.off;
  },
  isSet() {
    return this.props.set;
  },
}⟦ satisfies ThisType<any>⟧;`,
  },
  'untyped-bases.ts': {
    code: `declare const Model: unknown;
class User extends (Model as ⟪any⟫⟦new (...args: any[]) => any⟧) {}
new User({ name: 'a' });`,
  },
  'callback-parameters.ts': {
    code: `type Paint = (props: ⟪{ [key: string]: any }⟫⟦any⟧) => string;
const paints: Paint[] = [(props: { hue: string }) => props.hue, (props: { tone: string }) => props.tone];`,
  },
  'unchecked-values.ts': {
    code: `import { settings } from './plain';
declare function run(mode: 1 | 2): void;
run(settings.mode⟦ as any⟧);
const hook = ⟦(⟧document⟦ as any)⟧.devtoolsHook;
function Legacy() {}
new ⟦(⟧Legacy⟦ as any)⟧();`,
  },
};
