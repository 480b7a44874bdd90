type User = {address: {city: string}} | null | undefined;
export type City = NonNullable<User>['address']['city'] | undefined;
