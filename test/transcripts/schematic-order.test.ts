import fc from 'fast-check';
import { expect, test } from 'vitest';
import { schematicOrder } from '../../src-core/transcripts/schematic-order';

function graphOf(size, edges) {
  return { nodes: Array(size).fill(''), from: edges.map(([from]) => from), to: edges.map(([, to]) => to) };
}

test('lists every node once, and each tail before its head', () => {
  const pairs = [...Array(9).keys()].flatMap((a) => [...Array(a).keys()].map((b) => [b, a]));
  const names = fc.shuffledSubarray([...Array(9).keys()], { minLength: 9 });
  fc.assert(
    fc.property(fc.subarray(pairs), names, (edges, name) => {
      const renamed = edges.map(([from, to]) => [name[from], name[to]]);
      const order = schematicOrder(graphOf(9, renamed));
      expect(order.toSorted()).toEqual([...Array(9).keys()]);
      for (const [from, to] of renamed) expect(order.indexOf(from)).toBeLessThan(order.indexOf(to));
    }),
    { seed: 1 },
  );
});

test('keeps each of two parallel runs together', () => {
  const edges = ['50', '01', '14', '52', '23', '34'].map((pair) => [...pair].map(Number));
  expect(schematicOrder(graphOf(6, edges))).toEqual([5, 0, 1, 2, 3, 4]);
});

test('puts a cycle last, and copes with a very long gene', () => {
  const cyclic = ['30', '01', '10'].map((pair) => [...pair].map(Number));
  expect(schematicOrder(graphOf(4, cyclic))).toEqual([2, 3, 0, 1]);
  const descending = Array.from({ length: 50_000 }, (_, node) => [node + 1, node]);
  expect(schematicOrder(graphOf(50_001, descending))[0]).toBe(50_000);
});
