export function poster(act: unknown): string {
  type Line = string | null | undefined;
  const footer: Line = 'doors at eight';
  return `TONIGHT
${act as any}
      ${footer ?? ''}
`;
}
