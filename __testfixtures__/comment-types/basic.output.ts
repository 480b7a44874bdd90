type Coin = {cents: number};
export class Purse {
  declare owner: string;
  coins: Array<Coin> = [];
  add(coin: Coin, note?: string): number {
    return this.coins.push(coin as Coin);
  }
}
export type Wallet = Purse | null | undefined;
