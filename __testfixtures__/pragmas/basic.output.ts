/**
 * Keeps the score.
 * @format
 */
// eslint-disable-next-line no-var
export var score: any = 0;
