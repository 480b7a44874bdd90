type Air = {flight: string};
type Sea = {vessel: string};
type Paid = {receipt: number};
type Owed = {due: number};
export type Parcel = (Air | Sea) & (Paid | Owed);
export type Sizes = ('s' | 'm')[];
export type Weights = (number | null | undefined)[];
export type MaybeWeights = number[] | null | undefined;
