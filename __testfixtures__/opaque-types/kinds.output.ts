export type Coupon = string & {readonly __Coupon: unique symbol};
export type Id<T> = number & {readonly __Id: unique symbol, readonly __arguments?: [T]};
type Secret = {readonly __Secret: unique symbol};
export type {Secret};

export const WELCOME: Coupon = 'welcome' as Coupon;
export const ALL: Array<Coupon> = ['a', 'b'] as Array<Coupon>;
export const find = (code: string): Coupon | null | undefined => ((code ? code : null) as Coupon | null | undefined);
export async function load(): Promise<Coupon> {
  return 'late' as Coupon;
}
export function same(coupon: Coupon): Coupon {
  return coupon;
}
