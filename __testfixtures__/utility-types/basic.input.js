// @flow
type Props = {|name: string, size: number|};

export type Key = $Keys<Props>;
export type Frozen = $ReadOnly<Props>;
export type Config = $Diff<Props, {size: number}>;
export type Maker = Class<Error>;
