type Day = 'sat' | 'sun';
export type Hours = {[key in Day]?: number};
export type Notes = {readonly [key: string]: string};
