import fc from 'fast-check';
import { componentsOf, leafiestFirst, loopIn, type Graph } from '../../project/status/graph';

function reachableFrom(graph: Graph, start: string) {
  const reached = new Set([start]);
  for (const node of reached) for (const target of graph.get(node) ?? []) reached.add(target);
  return reached;
}

const graphs = fc
  .array(fc.array(fc.nat(11).map(String), { maxLength: 3 }), { maxLength: 10 })
  .map((edges): Graph => new Map(edges.map((targets, node) => [String(node), targets])));

test('components are the nodes that reach each other, each after what it reaches', () => {
  fc.assert(
    fc.property(graphs, (graph) => {
      const components = componentsOf(graph);
      expect(components.flat().sort()).toEqual([...graph.keys()].sort());
      const placeOf = (node: string) => components.findIndex((members) => members.includes(node));
      for (const from of graph.keys()) {
        for (const to of [...reachableFrom(graph, from)].filter((node) => graph.has(node))) {
          expect(Math.sign(placeOf(from) - placeOf(to))).toBe(reachableFrom(graph, to).has(from) ? 0 : 1);
        }
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a loop follows real edges, and closes', () => {
  fc.assert(
    fc.property(graphs, (graph) => {
      for (const members of componentsOf(graph).filter(({ length }) => length > 1)) {
        const loop = loopIn(graph, members);
        expect(loop.length).toBeGreaterThan(1);
        loop.forEach((node, index) => expect(graph.get(node)).toContain(loop[(index + 1) % loop.length]));
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('within a cycle, what is imported most comes first', () => {
  const graph = new Map([
    ['app', ['util', 'util', 'view']],
    ['util', ['app']],
    ['view', ['util']],
  ]);
  expect(leafiestFirst(graph, ['app', 'util', 'view'])).toEqual(['util', 'view', 'app']);
});

test('a chain longer than the call stack', () => {
  const length = 50_000;
  const graph = new Map(Array.from({ length }, (_, n) => [String(n), [String((n + 1) % length)]]));
  const [members = []] = componentsOf(graph);
  expect(loopIn(graph, members)).toHaveLength(length);
});
