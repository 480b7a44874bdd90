import type {Readable} from 'stream';

export type Job = {
  timer: ReturnType<typeof setTimeout> | null | undefined,
  collator: Intl.Collator,
  input: Readable,
  steps: IterableIterator<string>,
  caption: {toString(): string},
};
