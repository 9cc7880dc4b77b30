import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../examples/simulate-reads/random';
import { containsChain } from '../../src-core/model/constraint';
import { PatternIndex } from '../../src-core/reads/fit/pattern-index';
import { classifyReads } from '../../src-core/reads/fit/read-classes';
import { buildSpliceGraph } from '../../src-core/reads/graph/splice-graph';
import { solveGene } from '../../src-core/solve/solve-gene';
import { verifyResult } from '../../src-core/verify/verify';
import { chainsInGtf, chainsInResult, f1 } from '../bench/reads/chains';
import { NANOPORE, PAIRS, SHAPE, simulateScenario } from '../bench/reads/scenarios';
import { scratchFolder } from '../setup/scratch';
import { assembled, open, reads, rebuildGene } from './made-bam';

const SCENARIOS = [
  { name: 'pairs', reads: 30_000, protocol: PAIRS, shape: { ...SHAPE, genes: 20 }, leastF1: 0.55 },
  { name: 'nanopore', reads: 3_000, protocol: NANOPORE, shape: { ...SHAPE, genes: 20 }, leastF1: 0.7 },
];

async function simulated(scenario: (typeof SCENARIOS)[number]) {
  const { bam, truth } = simulateScenario(scenario, scratchFolder(), 11);
  return { genes: (await open(bam)).genes, truth };
}

test.each(SCENARIOS)('most transcripts of simulated $name are recovered', async (scenario) => {
  const { genes, truth } = await simulated(scenario);
  expect(
    f1(
      chainsInGtf(truth),
      genes.flatMap((gene) => chainsInResult(gene, solveGene(gene))),
    ),
  ).toBeGreaterThan(scenario.leastF1);
});

test.each(SCENARIOS)('no thresholds leave a gene of $name without a valid result', async (scenario) => {
  const { genes } = await simulated(scenario);
  const [count, share] = [fc.constantFrom(0, 1, 2, 10, 1e6), fc.constantFrom(0, 0.01, 0.1, 0.6, 1)];
  const thresholds = fc.record({
    minJunctionReads: count,
    minJunctionShare: share,
    minRetainedShare: share,
    minEndShare: share,
    minChainReads: count,
    minTranscriptReads: count,
    minTranscriptShare: share,
  });
  const property = fc.property(fc.nat(genes.length - 1), thresholds, (index, chosen) => {
    const gene = rebuildGene(genes[index], chosen);
    const result = solveGene(gene, { timeout: 0.1 });
    expect([result.status, result.message]).toEqual([
      expect.stringMatching(/^(optimal|feasible)$/),
      undefined,
    ]);
    expect(verifyResult(gene, result, { demand: 'total', ignoreConstraints: false })).toBeUndefined();
  });
  fc.assert(property, { seed: 2, numRuns: 200 });
});

test.each(SCENARIOS)('the best path for $name is the best of all paths', async (scenario) => {
  const random = new Random(3);
  const graphs = (await simulated(scenario)).genes.filter(({ nodes }) => nodes.length <= 18);
  expect(graphs.length).toBeGreaterThan(4);
  for (const { evidence } of graphs) {
    const graph = buildSpliceGraph(evidence!);
    const classes = classifyReads(graph, evidence!);
    const [rewards, costs] = [
      classes.map(() => random.uniform()),
      graph.exons.map((exon) => (exon ? random.uniform() : 0)),
    ];
    const endCosts = graph.exons.map(() => random.uniform());
    const score = (path: number[]) =>
      classes
        .flatMap(({ patterns }, index) =>
          patterns.map(({ chain, weight }) => (containsChain(path, chain) ? weight * rewards[index] : 0)),
        )
        .reduce((a, b) => a + b) - path.reduce((sum, node) => sum + costs[node], endCosts[path.at(-2)]);
    const pathsFrom = (node: number): number[][] =>
      graph.next[node].length === 0
        ? [[node]]
        : graph.next[node].flatMap(pathsFrom).map((rest) => [node, ...rest]);
    const [best] = new PatternIndex(graph, classes).bestPaths(Float64Array.from(rewards), {
      ofNode: costs,
      ofEndingAt: endCosts,
    });
    expect(score(best)).toBeCloseTo(Math.max(...pathsFrom(0).map(score)), 6);
  }
});

test('a locus with 10,000 junctions gets a valid result, and so does the gene after it', async () => {
  const random = new Random(4);
  const exon = (index: number) => `${1001 + 500 * index}-${1100 + 500 * index}`;
  const rows = Array.from({ length: 10_000 }, (_, n) => {
    const [from, skip] = [n % 500, 1 + Math.floor(n / 500)];
    return reads(random.between(3, 5), `${exon(from)} ${exon(from + skip)}`);
  }).flat();
  const genes = await assembled([...rows, ...reads(9, '900001-900100 901001-901100')]);
  expect(genes.map(({ from }) => from.length >= 10_000)).toEqual([true, false]);
  for (const gene of genes) {
    const result = solveGene(gene, { timeout: 0.5 });
    expect(result.transcripts.length).toBeGreaterThan(0);
    expect(verifyResult(gene, result, { demand: 'total', ignoreConstraints: false })).toBeUndefined();
  }
});
