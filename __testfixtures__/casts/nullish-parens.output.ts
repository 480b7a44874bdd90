export function fare(zones?: number | null | undefined): number {
  return ((zones ?? 1) as number) * 10;
}
export function label(nick?: string | null | undefined, name?: string | null | undefined): string {
  return ((nick || name) as string | null | undefined) ?? 'guest';
}
