// Order and cycles in a directed graph.

/** What each node points to. Targets that are not nodes themselves are passed over. */
export type Graph = ReadonlyMap<string, readonly string[]>;

interface Visit {
  node: string;
  /** Its place on the stack of open nodes, and the lowest place that it reaches. */
  index: number;
  lowest: number;
  nextEdge: number;
}

/**
 * The strongly connected components, each after those it points to. Tarjan's algorithm, without recursion: a chain
 * of imports can be longer than the call stack.
 */
export function componentsOf(graph: Graph): string[][] {
  const components: string[][] = [];
  const indexOf = new Map<string, number>();
  const open: string[] = [];
  const path: Visit[] = [];
  const enter = (node: string): void => {
    indexOf.set(node, open.length);
    path.push({ node, index: open.length, lowest: open.length, nextEdge: 0 });
    open.push(node);
  };
  const leave = ({ index, lowest }: Visit): void => {
    path.pop();
    const parent = path.at(-1);
    if (parent) parent.lowest = Math.min(parent.lowest, lowest);
    if (lowest < index) return;
    const component = open.splice(index);
    for (const node of component) indexOf.set(node, Infinity);
    components.push(component.sort());
  };
  for (const start of graph.keys()) {
    if (!indexOf.has(start)) enter(start);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const target = graph.get(visit.node)?.[visit.nextEdge++];
      if (target === undefined) leave(visit);
      else if (indexOf.has(target)) visit.lowest = Math.min(visit.lowest, indexOf.get(target) ?? Infinity);
      else if (graph.has(target)) enter(target);
    }
  }
  return components;
}

/** A shortest way from a component's first member back to it. */
export function loopIn(graph: Graph, component: readonly string[]): string[] {
  const members = new Set(component);
  const [start = ''] = component;
  const cameFrom = new Map<string, string | undefined>([[start, undefined]]);
  // A map visits the keys that are added meanwhile, which makes it the queue too.
  for (const node of cameFrom.keys()) {
    const targets = graph.get(node) ?? [];
    if (node !== start && targets.includes(start)) {
      const loop: string[] = [];
      for (let at: string | undefined = node; at !== undefined; at = cameFrom.get(at)) loop.push(at);
      return loop.reverse();
    }
    for (const target of targets)
      if (members.has(target) && !cameFrom.has(target)) cameFrom.set(target, node);
  }
  return [];
}

/** A cycle has no leaf, so its members go by how few of the others they point to, and how many point to them. */
export function leafiestFirst(graph: Graph, component: readonly string[]): string[] {
  const balance = new Map(component.map((node) => [node, 0]));
  const add = (node: string, amount: number): unknown => balance.set(node, (balance.get(node) ?? 0) + amount);
  for (const node of component) {
    for (const target of (graph.get(node) ?? []).filter((each) => balance.has(each))) {
      add(node, 1);
      add(target, -1);
    }
  }
  return [...balance].sort(([, a], [, b]) => a - b).map(([node]) => node);
}
