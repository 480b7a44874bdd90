export function fare(zones?: number | null): number {
  return ((zones ?? 1) as number) * 10;
}
export function label(nick?: string | null, name?: string | null): string {
  return ((nick || name) as string | null | undefined) ?? 'guest';
}
