export type Job = {
  payload: any,
  results: Map<string, any>,
  timer: ReturnType<typeof setTimeout> | null | undefined,
  caption: {toString(): string},
};
