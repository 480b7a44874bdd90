// @flow
export function drain(flush: () => void): void {
  (flush(): void);
}
