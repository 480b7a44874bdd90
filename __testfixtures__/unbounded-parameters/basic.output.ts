export type Size<T> = T['size' & keyof T];
export type Handler<Args> = (...args: Extract<Args, readonly unknown[]>) => void;
export type Result<F> = ReturnType<Extract<F, (...args: any) => any>>;
export type Field<T extends {size: number}, K extends keyof T> = T[K];
export type Log = (...lines: string[]) => void;
