export const firstTwo = (words: IteratorObject<string>): Array<string> => words.take(2).toArray();
