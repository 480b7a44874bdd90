// @flow
/*:: export type Side = 'left' | 'right'; */
const calls /*: Array<string> */ = [];
/*:: calls.push('only for the checker'); */
export const results = () /*: mixed */ => calls;
export const defaults = {/*:: ...null */};
export const pair = [1 /*:: , 2 */];
