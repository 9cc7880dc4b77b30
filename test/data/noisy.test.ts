// The figures of docs/models.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseJsonLines, sluice } from '../setup/command';
import { scratchFolder } from '../setup/scratch';
import { seeded } from '../solve/random-genes';
import { sharedPath } from './shared';

const { readLines, readTruth } = await import(sharedPath('tools/check.mjs'));
const noisy = (name: string) => sharedPath(`data/noisy/${name}`);
const truthOf = (name: string) => [...readTruth(noisy(`${name}.truth.gz`)).values()];
const graphsOf = (name: string): string[] =>
  `${readLines(noisy(`${name}.graph.gz`)).join('\n')}\n`.split(/^(?=#)/m);

/** Every fifth gene is enough to guard the figures. `SLUICE_EVERY=1` measures them. */
const EVERY = Number(process.env.SLUICE_EVERY ?? 5);
const sample = (genes, every = EVERY) => genes.filter((_, index) => index % every === 0);

function decompose(graphs: string[], ...flags: string[]) {
  const [input, output] = ['noisy.graph', 'result.jsonl'].map((name) => join(scratchFolder(), name));
  writeFileSync(input, graphs.join(''));
  const { status, stderr } = sluice(['decompose', input, '-o', output, ...flags]);
  expect([0, 1], stderr).toContain(status);
  const results = parseJsonLines(readFileSync(output, 'utf8'));
  expect(results).toHaveLength(graphs.length);
  return results;
}

const meanOf = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The share of genes whose paths are all right; and per fifth of confidence, what it promised and what came true. */
function measure(label: string, results, truth) {
  const spell = (transcripts) => transcripts.map(({ path }) => String(path)).sort();
  const rated = results.flatMap(({ transcripts }, gene) =>
    transcripts
      .filter(({ confidence }) => confidence !== undefined)
      .map(({ confidence, path }) => ({
        confidence,
        right: Number(spell(truth[gene]).includes(String(path))),
      })),
  );
  const bins = [0, 1, 2, 3, 4]
    .map((bin) => rated.filter(({ confidence }) => Math.floor(confidence * 5) === bin))
    .filter(({ length }) => length > 0)
    .map((bin) => ({
      size: bin.length,
      promised: meanOf(bin.map(({ confidence }) => confidence)),
      right: meanOf(bin.map(({ right }) => right)),
    }));
  const figures = {
    recovered: meanOf(
      results.map(({ transcripts }, gene) =>
        Number(String(spell(transcripts)) === String(spell(truth[gene]))),
      ),
    ),
    error:
      bins.reduce((sum, { size, promised, right }) => sum + size * Math.abs(promised - right), 0) /
      rated.length,
  };
  if (EVERY === 1) console.log(label, JSON.stringify({ ...figures, bins }));
  return figures;
}

/** The same transcripts with log-normal weights. A count is the sum of theirs, times `unit`, with noise. */
function simulate(truth, { spread, unit, onNodes }) {
  const below = seeded(11);
  const uniform = () => (below(1e9) + 0.5) / 1e9;
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  // The square root of a Poisson count is nearly normal, with a deviation of a half.
  const countAround = (mean: number) =>
    Math.max(1, Math.round((Math.sqrt(mean * Math.exp(spread * normal())) + normal() / 2) ** 2)) * unit;
  return truth.map((transcripts, gene) => {
    const [nodes, edges] = [new Map(), new Map()];
    for (const { path } of transcripts) {
      const weight = Math.ceil(60 * Math.exp(1.3 * normal()));
      for (const node of path) nodes.set(node, (nodes.get(node) ?? 0) + weight);
      for (const edge of path.slice(1).map((node, step) => `${path[step]} ${node}`))
        edges.set(edge, (edges.get(edge) ?? 0) + weight);
    }
    const rows = (sums) => [...sums].map(([name, sum]) => `${name} ${Number(countAround(sum).toFixed(4))}`);
    const body = onNodes ? ['#NODES', ...rows(nodes), '#EDGES', ...edges.keys()] : rows(edges);
    return [`# graph number = ${gene}`, ...body, ''].join('\n');
  });
}

describe('fit', () => {
  it.each([
    ['poisson', 0.8, []],
    ['uneven', 0.72, []],
    ['stray', 0.88, ['--min-count', '5']],
  ])('recovers most genes of %s, with a calibrated confidence', (name, least, flags) => {
    const results = decompose(sample(graphsOf(name)), '--model', 'fit', ...flags);
    const { recovered, error } = measure(name, results, sample(truthOf(name)));
    expect(recovered).toBeGreaterThanOrEqual(least);
    expect(error).toBeLessThan(0.04);
  });

  it.each([
    { spread: 0.1, unit: 1, onNodes: false, least: 0.76 },
    { spread: 0.4, unit: 1, onNodes: false, least: 0.6 },
    { spread: 0.1, unit: 0.0137, onNodes: false, least: 0.74 },
    { spread: 0.1, unit: 1, onNodes: true, least: 0.64 },
  ])(
    'holds for other weights, with a spread of $spread, a unit of $unit, and on nodes: $onNodes',
    ({ least, ...noise }) => {
      const truth = sample(truthOf('poisson'), 4 * EVERY);
      const { recovered, error } = measure(
        JSON.stringify(noise),
        decompose(simulate(truth, noise), '--model', 'fit'),
        truth,
      );
      expect(recovered).toBeGreaterThanOrEqual(least);
      expect(error).toBeLessThan(0.05);
    },
  );
});

it('the nearest flow seldom gives the true transcripts of noisy counts', () => {
  const [graphs, truth] = [graphsOf('poisson'), truthOf('poisson')].map((genes) => sample(genes, 50));
  expect(measure('nearest', decompose(graphs, '--timeout', '0.05'), truth).recovered).toBeLessThan(0.2);
});

it('intervals have the published minima, proved', () => {
  const results = decompose(graphsOf('intervals'), '--timeout', '2');
  const published = readLines(noisy('intervals.tsv'))
    .slice(1)
    .map((row) => row.split('\t').map(Number));
  const proved = published.filter(([index]) => results[index].status === 'optimal');
  expect(proved.filter(([index, paths]) => results[index].transcripts.length !== paths)).toEqual([]);
  expect(proved.length / published.length).toBeGreaterThanOrEqual(0.995);
});
