// @flow
type Props = {name: string, size: number};

export type Value = Values<Props>;
export type Maker = Class<Error>;
export type Data = StringPrefix<'data-'>;
export type Pixels = StringSuffix<'px', '1' | '2'>;
export type Mirror = $KeyMirror<Props>;
