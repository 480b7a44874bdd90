export type Door = {
  code: number | null | undefined,
  onOpen: (() => void) | null | undefined,
  peek: () => string | null | undefined,
  keys: (string | null | undefined)[],
};
