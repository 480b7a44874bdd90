type ValueOf<T> = T[keyof T];

type Props = {name: string, size: number};
type Defaults = {size: unknown};
class Engine {
  static count: number = 0;
  power: number = 1;
}
type Partial = 'shadowed';

export type Value = Props[keyof Props];
export type LongValue = ValueOf<{first: 'one', second: 'two', third: 'three'}>;
export type Config = Omit<Props, keyof Defaults> & globalThis.Partial<Props>;
export type Others = Omit<Props, keyof Defaults>;
export type Some = globalThis.Partial<Props>;
export type Shape = globalThis.Partial<Props>;
export type Sure = NonNullable<string | null | undefined>;
export type Name = Props['name'];
export type Item = (Array<string> | Array<number>)[number];
export type Mirror = {[K in keyof Props]: K};
export type Same = Props;
export type Module = typeof import('../keyword-types/basic');
export type Lists = [ReadonlyArray<1>, ReadonlyMap<1, 2>, ReadonlySet<3>];
export type EngineClass = typeof Engine;
export type Sub = string;
export type OldKeys = keyof Props;
