// Today's Flow lets no library definition replace a built-in.
export const pending: number = requestIdleCallback.pending();
// @ts-expect-error
requestIdleCallback.drain(1);
