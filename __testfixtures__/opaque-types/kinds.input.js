// @flow
export opaque type Coupon: string = string;
export opaque type Id<T> = number;
opaque type Secret = mixed;
export type {Secret};

export const WELCOME: Coupon = 'welcome';
export const ALL: Array<Coupon> = ['a', 'b'];
export const find = (code: string): ?Coupon => (code ? code : null);
export async function load(): Promise<Coupon> {
  return 'late';
}
export function same(coupon: Coupon): Coupon {
  return coupon;
}
