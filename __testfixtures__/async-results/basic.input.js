// @flow
export const ping = async (): mixed => 'pong';
export async function count(): Promise<number> | number {
  return 1;
}
