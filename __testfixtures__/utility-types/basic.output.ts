type Props = {name: string, size: number};

export type Key = keyof Props;
export type Frozen = Readonly<Props>;
export type Config = Omit<Props, 'size'> & Partial<Props>;
export type Maker = new (...args: any[]) => Error;
