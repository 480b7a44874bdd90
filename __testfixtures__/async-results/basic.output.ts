export const ping = async (): Promise<unknown> => 'pong';
export async function count(): Promise<Awaited<Promise<number> | number>> {
  return 1;
}
