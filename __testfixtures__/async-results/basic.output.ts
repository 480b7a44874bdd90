export const ping = async (): Promise<unknown> => 'pong';
export async function count(): Promise<number> {
  return 1;
}
