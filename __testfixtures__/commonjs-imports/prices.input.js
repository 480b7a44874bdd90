// @flow
const price = (item: string): number => item.length;
module.exports = {price};
