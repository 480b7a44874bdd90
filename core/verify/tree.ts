/** A node of either parser's tree, read by field name. */
export interface Tree {
  type: string;
  [field: string]: unknown;
}

export const child = (node: Tree, field: string): Tree | undefined =>
  (node[field] as Tree | null) ?? undefined;

export const children = (node: Tree, field: string): Tree[] => (node[field] as Tree[] | null) ?? [];

export function startOf(node: Tree): number {
  return (node.range as [number, number] | undefined)?.[0] ?? (node.start as number | undefined) ?? 0;
}

export const isNamed = (node: Tree | undefined, name: unknown): boolean =>
  node?.type === 'Identifier' && node.name === name;

const NOT_CHILDREN = new Set(['parent', 'loc', 'range', 'extra']);

/** `node` and everything below it, parents first. */
export function descendants(node: Tree, found: Tree[] = []): Tree[] {
  found.push(node);
  for (const field in node) {
    const value = node[field];
    if (typeof value !== 'object' || NOT_CHILDREN.has(field)) continue;
    for (const each of (Array.isArray(value) ? value : [value]) as (Tree | null)[]) {
      if (typeof each?.type === 'string') descendants(each, found);
    }
  }
  return found;
}
