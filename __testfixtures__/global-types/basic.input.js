// @flow
export type Job = {
  timer: ?TimeoutID,
  collator: Intl$Collator,
  input: stream$Readable,
  steps: Iterator<string>,
  caption: Stringish,
};
