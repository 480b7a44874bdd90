// The types of TypeScript's own libraries and of React, in Flow.
import type { Context } from './context';
import type { Feature } from './target';

/** Undefined if this version of Flow has no such type. */
type Spelling = (args: readonly string[], context: Context) => string | undefined;

export const applied = (name: string, args: readonly string[]): string =>
  args.length > 0 ? `${name}<${args.join(', ')}>` : name;

/** `arity` leaves out the arguments that only TypeScript takes. */
const as =
  (name: string, arity?: number, feature?: Feature): Spelling =>
  (args, { target }) =>
    feature && !target.has(feature) ? undefined : applied(target.name(name), args.slice(0, arity));

function same(names: string, arity?: number, feature?: Feature): Record<string, Spelling> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, as(name, arity, feature)]));
}

const generator =
  (name: string): Spelling =>
  ([yielded = 'any', returned = 'any', next = 'any']) =>
    applied(name, [yielded, returned, next]);

const GLOBALS: Record<string, Spelling> = {
  ...same(`Array Map Set WeakMap WeakSet WeakRef Promise Readonly ReadonlyArray ReadonlyMap ReadonlySet
    NonNullable`),
  ...same('Iterable Iterator AsyncIterable AsyncIterator', 1),
  ...same(
    `Date RegExp Error EvalError RangeError ReferenceError SyntaxError TypeError URIError String Number Boolean
    Symbol ArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array
    Float32Array Float64Array`,
    0,
  ),
  ...same('Required', 1, 'partial'),
  ...same('Pick Omit Exclude Extract Parameters ReturnType', 2, 'typeFunctions'),
  ...same('Awaited', 1, 'thisGuards'),
  ArrayLike: as('$ArrayLike'),
  ArrayBufferLike: as('ArrayBuffer'),
  PromiseLike: as('Promise'),
  IterableIterator: as('Iterator', 1),
  ArrayIterator: as('Iterator', 1),
  MapIterator: as('Iterator', 1),
  SetIterator: as('Iterator', 1),
  AsyncIterableIterator: as('AsyncIterator', 1),
  Generator: generator('Generator'),
  AsyncGenerator: generator('AsyncGenerator'),
  IteratorResult: ([yielded = 'any', returned = 'any']) => applied('IteratorResult', [yielded, returned]),
  RegExpMatchArray: as('RegExp$matchResult'),
  RegExpExecArray: as('RegExp$matchResult'),
  PropertyKey: () => '(string | number | symbol)',
  Function: (_, { target }) => `((...args: ${target.name('ReadonlyArray')}<any>) => any)`,
  Object: (_, { target }) => `${target.name('NonNullable')}<${target.name('unknown')}>`,
  NoInfer: ([type]) => type,
  Partial: ([type], { target }) =>
    target.has('partial') ? `Partial<${type}>` : `$Rest<${type}, ${target.object([], false)}>`,
  Record: ([key = 'string', value = 'any'], { target }) =>
    target.has('typeFunctions') && !/^(string|number)$/.test(key)
      ? applied('Record', [key, value])
      : target.object([`[${key}]: ${value}`], false),
};

const react =
  (name: string, arity?: number): Spelling =>
  (args, context) => {
    const namespace = context.importOf('react', '*');
    context.names.usedAsValue.add(namespace);
    return applied(`${namespace}.${name}`, args.slice(0, arity));
  };

const withProps =
  (name: string): Spelling =>
  ([props, state], context) => {
    const hasState = state !== undefined && name !== 'ComponentType';
    return react(name)([props ?? context.target.object([], false), ...(hasState ? [state] : [])], context);
  };

const ref: Spelling = ([type], { target }) => target.object([`current: ${type}`], false);

const REACT: Record<string, Spelling> = {
  ReactNode: react('Node'),
  ReactElement: react('MixedElement', 0),
  'JSX.Element': react('MixedElement'),
  ReactPortal: react('Portal'),
  Key: react('Key'),
  ElementType: react('ElementType', 0),
  Context: react('Context'),
  ElementRef: react('ElementRef'),
  ComponentRef: react('ElementRef'),
  Component: withProps('Component'),
  PureComponent: withProps('PureComponent'),
  ComponentType: withProps('ComponentType'),
  ComponentClass: withProps('ComponentType'),
  FC: withProps('ComponentType'),
  FunctionComponent: withProps('ComponentType'),
  NamedExoticComponent: withProps('ComponentType'),
  ForwardRefExoticComponent: withProps('ComponentType'),
  MemoExoticComponent: ([component]) => component,
  RefObject: ref,
  MutableRefObject: ref,
  RefAttributes: (_, { target }) => target.object([], false),
  Dispatch: ([action]) => `((action: ${action}) => void)`,
  SetStateAction: ([state]) => `(${state} | ((previous: ${state}) => ${state}))`,
  PropsWithChildren([props], context) {
    const children = `${context.target.readOnly}children?: ${react('Node')([], context)}`;
    return `(${props === undefined ? '' : `${props} & `}${context.target.object([children], false)})`;
  },
};

const spell = (
  table: Record<string, Spelling>,
  name: string,
  args: readonly string[],
  context: Context,
): string | undefined => (Object.hasOwn(table, name) ? table[name]?.(args, context) : undefined);

/** `name` is a member of the `react` module, such as `ReactNode` or `JSX.Element`. */
export function reactType(name: string, args: readonly string[], context: Context): string {
  return spell(REACT, name, args, context) ?? context.lose(`React's \`${name}\``);
}

export function globalType(name: string, args: readonly string[], context: Context): string {
  if (/^(React|JSX)\./.test(name)) return reactType(name.replace(/^React\./, ''), args, context);
  const own = name.replace(/^globalThis\./, '');
  const known = spell(GLOBALS, own, args, context);
  if (known !== undefined) return known;
  return context.surroundings.hasGlobal(own) ? applied(own, args) : context.lose(`\`${own}\``);
}
