type Coin = {cents: number};
export class Purse {
  declare owner: string;
  #coins: Array<Coin> = [];
  add(coin: Coin): number {
    return this.#coins.push(coin);
  }
}
