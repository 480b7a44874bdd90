export type Kettle = {
  retry: ((attempt: number) => boolean) | null | undefined,
  peek: () => number | null | undefined,
  hooks: ((() => void) | null | undefined)[],
};
export const idle: Kettle = {retry: null, peek: () => null, hooks: [null, () => {}]};
