// @flow
/*::
type Coin = {cents: number};
*/
export class Purse {
  /*:: owner: string; */
  coins /*: Array<Coin> */ = [];
  add(coin /*: Coin */, note /*:: ?: string */) /*: number */ {
    return this.coins.push((coin /*: Coin */));
  }
}
/* flow-include export type Wallet = ?Purse; */
