// @flow
type Props = {|name: string, size: number|};
type Defaults = {|size: mixed|};
class Engine {
  static count: number = 0;
  power: number = 1;
}
type Partial = 'shadowed';

export type Value = $Values<Props>;
export type LongValue = $Values<{|first: 'one', second: 'two', third: 'three'|}>;
export type Config = $Diff<Props, Defaults>;
export type Others = $Rest<Props, Defaults>;
export type Some = $Rest<Props, {...}>;
export type Shape = $Shape<Props>;
export type Sure = $NonMaybeType<?string>;
export type Name = $PropertyType<Props, 'name'>;
export type Item = $ElementType<Array<string> | Array<number>, number>;
export type Mirror = $KeyMirror<Props>;
export type Same = $Exact<Props>;
export type Module = $Exports<'../keyword-types/basic'>;
export type Lists = [$ReadOnlyArray<1>, $ReadOnlyMap<1, 2>, $ReadOnlySet<3>];
export type EngineClass = Class<Engine>;
export type Sub = $Subtype<string>;
export type OldKeys = $Enum<Props>;
