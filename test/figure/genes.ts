import fc from 'fast-check';
import type { Gene, Strand } from '../../src-core/model/gene';
import { solveGene } from '../../src-core/solve/solve-gene';

/** A gene whose counts are the sum of the weighted paths. Nodes are numbered from 0. */
export function geneOf(paths: [weight: number, path: number[]][], extra: Partial<Gene> = {}): Gene {
  const counts = new Map<string, number>();
  for (const [weight, path] of paths) {
    path
      .slice(1)
      .forEach((to, i) => counts.set(`${path[i]} ${to}`, (counts.get(`${path[i]} ${to}`) ?? 0) + weight));
  }
  const ends = [...counts.keys()].map((key) => key.split(' ').map(Number));
  return {
    id: 'GENE',
    nodes: Array.from({ length: Math.max(...ends.flat()) + 1 }, (_, node) => `${node}`),
    from: ends.map(([from]) => from),
    to: ends.map(([, to]) => to),
    counts: [...counts.values()],
    constraints: [],
    ...extra,
  };
}

/** Gives the nodes between the first and the last these coordinates, and names them so. */
export function placed(gene: Gene, exons: [number, number][], strand: Strand): Gene {
  const nodes = ['start', ...exons.map(([start, end]) => `chr1:${start}-${end}`), 'end'];
  return { ...gene, nodes, locus: { sequence: 'chr1', strand, exons: [null, ...exons, null] } };
}

export function solved(gene: Gene) {
  return { gene, result: solveGene(gene, { method: 'heuristic' }) };
}

export function edgeOf(gene: Gene, from: number, to: number) {
  return gene.from.findIndex((tail, edge) => tail === from && gene.to[edge] === to);
}

/** Exon 2 is skipped by the lighter of two transcripts. */
export const CASSETTE = geneOf([
  [30, [0, 1, 2, 3, 4]],
  [10, [0, 1, 3, 4]],
]);

export const CASSETTE_EXONS: [number, number][] = [
  [1001, 1100],
  [5001, 5050],
  [9001, 9300],
];

/** Solved genes of up to `most` exons: schematic or on either strand, with constraints, and some with noise. */
export function anyView(most = 24) {
  return fc
    .integer({ min: 1, max: most })
    .chain((size) =>
      fc.record({
        paths: fc.array(
          fc.tuple(
            fc.oneof(fc.integer({ min: 1, max: 30 }), fc.integer({ min: 1, max: 3_000_000 })),
            fc.subarray([...Array(size).keys()], { minLength: 1 }),
          ),
          { minLength: 1, maxLength: 9 },
        ),
        steps: fc.array(fc.tuple(fc.constantFrom(0, 0, 80, 900, 70_000), fc.integer({ min: 1, max: 2500 })), {
          minLength: size,
          maxLength: size,
        }),
        strand: fc.constantFrom<Strand | null>(null, '+', '-', '.'),
        constrained: fc.nat(5),
        noise: fc.constantFrom(0, 0, 7),
      }),
    )
    .map(({ paths, steps, strand, constrained, noise }) => {
      const full = paths.map(([weight, exons]): [number, number[]] => [
        weight,
        [0, ...exons.map((exon) => exon + 1), steps.length + 1],
      ]);
      const gene = geneOf(full);
      gene.counts[0]! += noise;
      gene.constraints = full
        .slice(0, constrained)
        .map(([, path]) => ({ chains: [path.slice(0, 4)], demand: 1 }));
      let reached = 123_456_000;
      const exons = steps.map(([gap, length]): [number, number] => [
        reached + gap + 1,
        (reached += gap + length),
      ]);
      return solved(strand ? placed(gene, exons, strand) : gene);
    });
}
