import {count, ping} from './basic';

export async function use(): Promise<number> {
  // @ts-expect-error
  const text: string = await ping();
  // @ts-expect-error
  const now: number = count();
  return (await count()) + now + text.length;
}
