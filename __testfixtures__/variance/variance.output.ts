export type Spring<out T> = {readonly draw: () => T};
export type Drain<in T> = {readonly pour: (item: T) => void};
export type Valve = {readonly open: boolean, target: number};
export type Levels = {readonly [tank: string]: number};
