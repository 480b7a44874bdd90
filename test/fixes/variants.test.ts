// Further forms of the repairs in cases.ts, marked in the same way.
import { CHECK_PRELUDE, type Case } from './cases';
import { errorsIn, fix, inputOf, mapValues, outputOf, runtimeOf, textsOf, type Texts } from './support';

const REACT = "import * as React from 'react';\n";

const VARIANTS: Record<string, Case> = {
  'a parameter that goes only where anything may go is unknown.ts': {
    code: `declare const loose: any;
loose.each((item⟦: unknown⟧) => loose.log({ item }));
loose.each((item⟦: any⟧) => item.open());
type Row = any;
declare function save(row: Row): void;
loose.each((item⟦: Row⟧) => save(item));`,
  },
  'a parameter has the properties that are read from it.ts': {
    code: `declare const loose: any;
declare function pad(width: number): string;
loose.each((row⟦: { name: unknown; width: number }⟧) => row.name + pad(row.width));
loose.each(({ key, note }⟦: { key: unknown; note?: unknown }⟧) => (note ? key + '*' : key));
loose.each((row⟦: any⟧) => row && row.name);`,
  },
  'a literal keeps its type in the one property that needs it.ts': {
    code: `const defaults = { side: 'top'⟦ as const⟧, label: 'none' };
class Tip {
  static defaults = defaults;
}
const kinds: { defaults: { side: 'top' | 'left'; label: string } }[] = [Tip];`,
    check: `same<typeof defaults, { side: 'top'; label: string }>();`,
  },
  'a handler that may answer nothing takes a void function.ts': {
    code: `type Handlers = { onGrant: () => boolean | ⟪undefined⟫⟦void⟧ };
declare const quiet: { onGrant: () => void };
const handlers: Handlers = quiet;`,
    check: `// @ts-expect-error
handlers.onGrant = () => 'yes';`,
  },
  'a property of any type is optional where it is given an optional one.ts': {
    code: `type Source = { data⟦?⟧: unknown; size: number };
declare const given: { data?: string; size: number };
const source: Source = given;`,
  },
  'a component gets statics beside its type.ts': {
    code: `${REACT}const Menu: React.ComponentType<{ open: boolean }>⟦ & { depth?: number }⟧ = React.memo(() => null);
Menu.depth = 2;`,
    check: `Menu.depth = undefined;
// @ts-expect-error
Menu.depth = 'deep';`,
  },
  'an expected error in a module that is no test is a plain suppression.ts': {
    code: `export function named(): Promise<void> {
  const done: Promise<void>⟦ & { label?: string }⟧ = Promise.resolve();⟪
  // $FlowExpectedError⟫
  done.label = 'done';
  return done;
}`,
  },
  'a variable that is only given present values is asserted once.ts': {
    code: `declare const read: () => string | null;
function trimmed(): [string, string] {
  let text = read()⟦!⟧;
  const first = text.slice(0, 1);
  text = text.trim();
  return [first, text];
}`,
  },
  'the one function of a union is called.ts': {
    code: `declare const table: Record<string, (() => number) | { id: string }>;
const count = ⟦(⟧table.size⟦ as () => number)⟧();`,
    check: `same<typeof count, number>();`,
  },
  'a property of a subclass is read from a union of DOM classes.ts': {
    code: `const slotOf = (node: Node | ShadowRoot) => ⟦(⟧node⟦ as Element)⟧.assignedSlot;`,
    check: `same<ReturnType<typeof slotOf>, HTMLSlotElement | null>();`,
  },
  'a rest parameter that is handed on takes what its callee takes.ts': {
    code: `type Done = (code: number) => void;
export const guard = (done: Done) => (...args: ⟪number[]⟫⟦Parameters<Done>⟧) => done(...args);
export const relay = (done: Done) => (...args⟦: Parameters<Done>⟧) => done(...args);`,
    check: `same<Parameters<ReturnType<typeof relay>>, [code: number]>();`,
  },
  'a bound that takes every object takes an interface.tsx': {
    code: `${REACT}type Keys<T extends ⟪{ readonly [key: string]: unknown }⟫⟦object⟧> = keyof T;
type Attribute = Keys<React.RefAttributes<Date>>;
const show = <P extends ⟪any⟫⟦object⟧>(Root: React.ComponentType<P>, props: P) => <Root {...props} />;`,
    check: `same<Attribute, 'ref' | 'key'>();
// @ts-expect-error
type None = Keys<string>;`,
  },
  'a key that is only given literals is one of them.ts': {
    code: `type Box = { top: number; left: number; name: string };
function edge(box: Box, side: ⟪string⟫⟦'left' | 'top'⟧) {
  return box[side];
}
export const corner = (box: Box) => [edge(box, 'left'), edge(box, 'top')];
export const doubled = (box: Box) => ⟦(⟧['top', 'left']⟦ as const)⟧.map((side) => box[side] * 2);
const ITERATOR⟦: typeof Symbol.iterator⟧ = Symbol.iterator;
export const first = (all: Set<number>) => all[ITERATOR]().next();`,
    check: `same<ReturnType<typeof corner>, number[]>();`,
  },
  'an object that may be missing gets properties beside its type.ts': {
    code: `declare const pending: () => Promise<void> | null;
let task⟦: (Promise<void> & { label?: string }) | null⟧ = pending();
if (task) task.label = 'load';`,
  },
  'a new container holds what its place declares.ts': {
    code: `${REACT}const Theme: React.Context<string | null | undefined> = React.createContext⟦<string | null | undefined>⟧(null);`,
  },
  'a type argument meets the bound of each of its properties.ts': {
    code: `declare function send<T extends { body: object }>(body: T['body']): void;
export function post<Body⟦ extends object⟧>(body: Body) {
  send<{ body: Body }>(body);
}`,
    check: `// @ts-expect-error
post('text');`,
  },
  'an async function that returns nothing promises undefined.ts': {
    code: `const job: () => Promise<boolean | undefined> = async (): ⟪Promise<void>⟫⟦Promise<undefined>⟧ => {};`,
  },
  'a property that is taken from a union and tested may be absent.ts': {
    code: `type Source = { uri: string; token: string } | { uri: null; size: 0⟦; token?: undefined⟧ };
function tokenOf(source: Source) {
  const { token } = source;
  return token ?? '';
}`,
    check: `same<ReturnType<typeof tokenOf>, string>();`,
  },
  'a function stays callable when its read-only property is set.ts': {
    code: `type Load = { (): number; readonly limit?: number };
declare const given: Load;
const load: ⟦Load & { -readonly [Key in keyof ⟧Load⟦]: Load[Key] }⟧ = given;
load.limit = 2;`,
    check: `same<ReturnType<typeof load>, number>();`,
  },
  'a type parameter that was bound by any has any property.ts': {
    code: `function kindOf<Action extends ⟪any⟫⟦Record<string, any>⟧>(action: Action): [Action, string] {
  return [action, action.type];
}`,
    check: `same<ReturnType<typeof kindOf<{ type: 'a' }>>[0], { type: 'a' }>();`,
  },
  'the keys of an empty object are not asserted to be never.ts': {
    code: `declare const loose: any;
let seen⟦: Record<string, any>⟧ = {};
seen = loose;
Object.keys(seen).forEach((key) => loose.log(seen[key]));`,
  },
  'a spy gives a part of the real result.ts': {
    code: `declare namespace jest {
  interface SpyInstance<T> {
    mockImplementation(standIn: () => T): this;
  }
}
declare const spy: jest.SpyInstance<DOMRect>;
⟦(⟧spy⟦ as jest.SpyInstance<Partial<DOMRect>>)⟧.mockImplementation(() => ({ top: 0 }));`,
  },
  'a callback that returns nothing is an argument where it may answer nothing.ts': {
    code: `declare function walk(visit: (depth: number) => false | null | ⟪undefined⟫⟦void⟧): void;
declare function print(depth: number): void;
walk(print);`,
  },
  'a function does without the last parameters that its type does not pass.ts': {
    code: `export const show: (text: string) => void = (text: string, detail⟦?⟧: unknown) => {};`,
  },
  'a property that is put into a variable and then tested is listed.ts': {
    code: `interface Store {
  size: number;⟦
  flush?: unknown;⟧
}
function canFlush(store: Store) {
  const flush = store.flush;
  return typeof flush === 'function';
}`,
  },
  'a symbol is declared in an interface, and beside a class that stands above it.ts': {
    code: `const STAMP = Symbol('stamp');
interface Letter {
  to: string;⟦
  [STAMP]?: number;⟧
}
const post = (letter: Letter) => (letter[STAMP] = 1);
class Parcel {
  weight = 1;
}⟦

interface Parcel {
  [SEAL]?: string;
}⟧
const SEAL = Symbol('seal');
const seal = (parcel: Parcel) => (parcel[SEAL] = 'wax');`,
    check: `same<[Letter[typeof STAMP], Parcel[typeof SEAL]], [number | undefined, string | undefined]>();`,
  },
  'a class that reads itself as a list has its indexer.ts': {
    code: `class Dates {⟦
  [index: number]: Date;⟧
  length = 0;
  item(at: number) {
    const list: ArrayLike<Date> = this;
    return list[at];
  }
}`,
  },
  'a literal is a value of an opaque type in the file of that type.ts': {
    code: `export type Tag = number & { readonly brand: 'Tag' };
export const tags = new Set<Tag>().add(0⟦ as Tag⟧);`,
  },
  'a property under a constant key has the type that its test shows.ts': {
    code: `const ID = 'id';
function idOf(link: unknown) {
  if (typeof link !== 'object' || !link) return '';
  if (typeof ⟦(⟧link⟦ as Record<string, unknown>)⟧[ID] !== 'string') return '';⟪
  // $FlowFixMe⟫
  return ⟦(⟧link⟦ as { [ID]: string })⟧[ID].trim();
}
function partOf(link: unknown, name: string) {
  if (typeof link !== 'object' || !link) return '';⟪
  // $FlowFixMe⟫
  return ⟦(⟧link⟦ as { [ID]?: Record<string, unknown> })⟧[ID]?.[name];
}`,
    check: `same<[ReturnType<typeof idOf>, ReturnType<typeof partOf>], [string, unknown]>();`,
  },
  'an object of which nothing is known takes any key.ts': {
    code: `const MARK = Symbol('mark');
function mark<T extends object>(item: T, plain: object) {⟪
  // $FlowFixMe⟫
  ⟦(⟧item⟦ as Record<PropertyKey, unknown>)⟧[MARK] = true;⟪
  // $FlowFixMe⟫
  return ⟦(⟧plain⟦ as Record<string, unknown>)⟧.kind;
}
const publish = (name: string) => (⟦(⟧globalThis⟦ as Record<string, unknown>)⟧[name] = mark);`,
    check: `same<ReturnType<typeof mark>, unknown>();`,
  },
};

const inputs = mapValues(VARIANTS, ({ code }) => `${inputOf(code)}\n`);
// The names are sentences, and a file that speaks of tests would be taken for one.
const fileOf = (name: string) => `src/app/v${Object.keys(VARIANTS).indexOf(name)}${/\.tsx?$/.exec(name)![0]}`;
const asFiles = (textOf: (name: string) => string) =>
  Object.fromEntries(Object.keys(VARIANTS).map((name) => [fileOf(name), textOf(name)]));
let outputs: Texts;
let errors: string[];

beforeAll(async () => {
  outputs = textsOf(await fix(asFiles((name) => inputs[name])));
  errors = errorsIn(asFiles((name) => outputs[fileOf(name)] + CHECK_PRELUDE + (VARIANTS[name].check ?? '')));
});

test.each(Object.keys(VARIANTS))('%s', (name) => {
  const file = fileOf(name);
  expect(outputs[file]).toBe(`${outputOf(VARIANTS[name].code)}\n`);
  expect(errors.filter((error) => error.startsWith(`${file}:`))).toEqual([]);
  expect(runtimeOf(outputs[file], file)).toBe(runtimeOf(inputs[name], file));
});

test('a function is not asserted to do without an argument that it needs', async () => {
  const code = `declare const place: (at: { top: number }) => void;
export const hooks: { onOpen: () => void } = { onOpen: place };
`;
  const { after, findings } = (await fix({ 'a.ts': code }))['a.ts'];
  expect(after).toBe(code);
  expect(findings.map(({ id }) => id)).toEqual(['remaining-error']);
});

test('a value is not asserted to be there where its test does not show it', async () => {
  const bodies = [
    'if (list.length) { list.pop(); ¶ take(list.pop()); }',
    'if (list.length) for (;;) { ¶ take(list.pop()); }',
    'if (list.length) return () => { ¶ take(list.pop()); };',
    'if (list.length >= 0) { ¶ take(list.pop()); }',
    'if (holes.length) { ¶ take(list.pop()); }',
    'if (holes.length) { ¶ take(holes.pop()); }',
    'if (list.length) {} else { ¶ take(list.pop()); }',
    "if (map.has('a')) { ¶ take(map.get('b')); }",
    "if (map.has('a b')) { ¶ take(map.get('ab')); }",
  ];
  const code = `declare const list: Date[], holes: (Date | null)[], map: Map<string, Date>;
export declare function take(date: Date): void;
${bodies.map((body) => `(() => { ${body.replace('¶', '\n// $FlowFixMe\n')} })();\n`).join('')}`;
  const { after, findings } = (await fix({ 'a.ts': code }))['a.ts'];
  expect(after).toBe(code);
  expect(findings.map(({ id }) => id)).toEqual(bodies.map(() => 'remaining-error'));
});
