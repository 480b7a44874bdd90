export function drain(flush: () => void): void {
  flush() satisfies void;
}
