function isWord(token: unknown): token is string {
  return typeof token === 'string';
}
export function shout(token: unknown): string {
  return isWord(token) ? token.toUpperCase() : '';
}
