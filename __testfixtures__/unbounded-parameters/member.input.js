// @flow
export type Input<Task> = Parameters<Task['run']>[0];
export const size: Input<{run: (size: number) => void}> = 1;
