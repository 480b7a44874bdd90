export function fail(reason: unknown): never {
  throw reason;
}
