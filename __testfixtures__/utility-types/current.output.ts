type Props = {name: string, size: number};

export type Value = Props[keyof Props];
export type Maker = new (...args: any[]) => Error;
export type Data = `data-${string}`;
export type Pixels = `${'1' | '2'}px`;
export type Mirror = {[K in keyof Props]: K};
