// The cases of the repairs that complete a declaration. `cases.ts` says how they are read.

export const DECLARATION_CASES = {
  'optional-objects.ts': {
    code: `type Tagged = { tag?: string }⟦ & object⟧;
const tagOf = (thing: Tagged) => thing.tag;
const crate = { size: 1 };
tagOf(crate);
declare function keep<T extends { id?: number }⟦ & object⟧ | null>(): T;
keep<{ name?: string }>();`,
    check: `same<ReturnType<typeof tagOf>, string | undefined>();
// @ts-expect-error
tagOf({ tag: 1 });
// @ts-expect-error
tagOf('crate');`,
  },
  'surplus-arguments.ts': {
    code: `const listOf = <T>(): T[] => [];
const names = listOf<string⟪, number⟫>();`,
    check: `same<typeof names, string[]>();`,
  },
  'writable-state.ts': {
    code: `import * as React from 'react';
type State = { open: boolean };
class Door extends React.Component<object, State> {⟦
  declare state: State;⟧
  slam() {
    this.state.open = false;
  }
}`,
    check: `same<Door['state'], State>();`,
  },
  'keyed-fields.ts': {
    code: `import Shelf from './shop';
const OWNER = Symbol('owner');
class Locker {⟦
  declare [OWNER]?: string;⟧
  open() {}
}
const rent = (locker: Locker, name: string) => (locker[OWNER] = name);
class Badge {⟦
  declare '@@badge': boolean;⟧
  constructor() {
    this['@@badge'] = true;
  }
}
const claim = (shelf: Shelf) => (shelf[OWNER] = 1);⟦

declare module './shop' {
  export default interface Shelf {
    [OWNER]?: number;
  }
}⟧`,
    check: `same<Locker[typeof OWNER], string | undefined>();
same<Shelf[typeof OWNER], number | undefined>();
same<Badge['@@badge'], boolean>();`,
  },
  'stored-types.ts': {
    code: `const TRAIL = Symbol('trail');
class Walker {
  [TRAIL]: ⟪boolean⟫⟦string[]⟧ = [];
}
function follow(walker: Walker, trail: string[]) {⟪
  // $FlowFixMe⟫
  walker[TRAIL] = trail;
}
type Clock = { started: ⟦Date | ⟧null };
function start(clock: Clock) {⟪
  // $FlowFixMe⟫
  clock.started = new Date();
}
function count(saved: string[] | null) {
  let rows: string[]⟦ | null⟧ = [];⟪
  // $FlowFixMe⟫
  rows = saved;
  return rows ? rows.length : 0;
}`,
    check: `same<[Walker[typeof TRAIL], Clock['started']], [string[], Date | null]>();`,
  },
  'class-indexers.ts': {
    code: `class Row<T> implements ArrayLike<T> {⟦
  [index: number]: T;⟧
  length = 0;
}`,
    check: `same<Row<Date>[0], Date>();`,
  },
};
