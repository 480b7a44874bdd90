export type Input<Task> = Parameters<Extract<Task['run' & keyof Task], (...args: any) => any>>[0];
export const size: Input<{run: (size: number) => void}> = 1;
