// How two threads share out a list of tasks, so that each is done once.

export const State = { open: 0, begun: 1, done: 2, failed: 3 } as const;

export const sharedStates = (count: number): Int32Array =>
  new Int32Array(new SharedArrayBuffer(count * Int32Array.BYTES_PER_ELEMENT));

/** Does a task unless the other thread has begun on it. Why one failed is found by doing it again. */
export function claim(states: Int32Array, index: number, task?: () => void): void {
  if (Atomics.compareExchange(states, index, State.open, State.begun) !== State.open) return;
  try {
    task?.();
    Atomics.store(states, index, State.done);
  } catch {
    Atomics.store(states, index, State.failed);
  }
}
