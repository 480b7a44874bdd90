// @flow
export const firstTwo = (words: Iterator<string>): Array<string> => words.take(2).toArray();
