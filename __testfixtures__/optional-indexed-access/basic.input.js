// @flow
type User = ?{address: {city: string}};
export type City = User?.['address']['city'];
