import type { Gene } from '../../src-core/model/gene';

/** `below(n)` draws from 0 to n - 1; the same seed gives the same draws. */
export function seeded(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (limit: number) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * limit);
  };
}

type Below = ReturnType<typeof seeded>;

/** A gene from text such as `'a b 2, b c 2'`, and constraints such as `'a b c'`, `'a b | c d'` or `'a b *3'`. */
export function geneOf(edges: string, ...constraints: string[]): Gene {
  const nodes: string[] = [];
  const node = (name: string) => (nodes.includes(name) ? nodes.indexOf(name) : nodes.push(name) - 1);
  const rows = edges.split(',').map((row) => row.trim().split(' '));
  const ends = rows.map(([tail, head]) => [node(tail), node(head)]);
  return {
    id: 'G',
    nodes,
    from: ends.map(([tail]) => tail),
    to: ends.map(([, head]) => head),
    counts: rows.map(([, , count]) => (count === '?' ? null : Number(count))),
    constraints: constraints.map((text) => {
      const [chains, demand = '1'] = text.split(' *');
      return {
        chains: chains.split(' | ').map((chain) => chain.split(' ').map(node)),
        demand: Number(demand),
      };
    }),
  } as Gene;
}

export function namesOf(gene: Gene, path: number[]) {
  return path.map((node) => gene.nodes[node]).join(' ');
}

/** The sum of weighted paths, with its nodes and edges shuffled. */
function sumOfPaths(below: Below, planted: { weight: number; path: number[] }[]) {
  const names = shuffled(below, [...new Set(planted.flatMap(({ path }) => path))]);
  const paths = planted.map(({ weight, path }) => ({
    weight,
    path: path.map((name) => names.indexOf(name)),
  }));
  const totals = new Map<string, number>();
  for (const { weight, path } of paths) {
    for (let step = 1; step < path.length; step++) {
      const edge = `${path[step - 1]} ${path[step]}`;
      totals.set(edge, (totals.get(edge) ?? 0) + weight);
    }
  }
  const edges = shuffled(below, [...totals]);
  const gene: Gene = {
    id: 'G',
    nodes: names.map(String),
    from: edges.map(([edge]) => Number(edge.split(' ')[0])),
    to: edges.map(([edge]) => Number(edge.split(' ')[1])),
    counts: edges.map(([, count]) => count),
    constraints: [],
  };
  return { gene, paths };
}

/** Paths that skip exons at random, between one of two sources and one of two sinks. */
export function skippingPath(below: Below, exons: number) {
  const inner = Array.from({ length: exons }, (_, exon) => exon).filter(() => below(3) > 0);
  return [below(4) === 0 ? -2 : -1, ...inner, exons + (below(4) === 0 ? 1 : 0)];
}

/** Paths that all meet between bubbles, which is where weights must be carried as unknowns. */
export function bubblePath(below: Below, bubbles: number, ways = 2) {
  const stride = ways + 1;
  return [
    0,
    ...Array.from({ length: bubbles }, (_, at) => [stride * at + 1 + below(ways), stride * (at + 1)]).flat(),
  ];
}

export function plantedGene(below: Below, count: number, heaviest: number, pathOf: () => number[]) {
  return sumOfPaths(
    below,
    Array.from({ length: count }, () => ({ weight: 1 + below(heaviest), path: pathOf() })),
  );
}

export function pieceOf(below: Below, path: number[], shortest: number, longest: number) {
  const length = Math.min(path.length, shortest + below(longest - shortest + 1));
  const start = below(path.length - length + 1);
  return path.slice(start, start + length);
}

/** The same gene, as if read from a file with its rows in another order. */
export function withRowsShuffled(below: Below, gene: Gene): Gene {
  const nodes = shuffled(below, [...gene.nodes.keys()]);
  const edges = shuffled(below, [...gene.from.keys()]);
  const renamed = (node: number) => nodes.indexOf(node);
  return {
    id: gene.id,
    nodes: nodes.map((node) => gene.nodes[node]),
    from: edges.map((edge) => renamed(gene.from[edge])),
    to: edges.map((edge) => renamed(gene.to[edge])),
    counts: edges.map((edge) => gene.counts[edge]),
    constraints: shuffled(below, gene.constraints).map(({ chains, demand }) => ({
      chains: chains.map((chain) => chain.map(renamed)),
      demand,
    })),
  } as Gene;
}

function shuffled<T>(below: Below, items: T[]): T[] {
  return items
    .map((item) => ({ item, place: below(1e9) }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}
