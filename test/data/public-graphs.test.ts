// Genes proved, and accuracy, on the public splice graphs. Speed is the benchmarks' business.
import { describe, expect, it } from 'vitest';
import { checkedRun } from './checked-run';
import { sharedPath } from './shared';

const GRAPHS = 'data/graphs';
const TRUTH = { truth: `${GRAPHS}/human.truth.gz` };
const human = (name, flags) => checkedRun(`${GRAPHS}/${name}.graph.gz`, flags, TRUTH);

describe('human', () => {
  it('is all decomposed, nearly all proved, and mostly equal to the truth', () => {
    const { status, summary, accuracy } = human('human', '--timeout 2');
    expect([status, summary.optimal + summary.feasible]).toEqual([0, 11_684]);
    expect(summary.optimal).toBeGreaterThanOrEqual(11_680);
    expect(accuracy).toBeGreaterThanOrEqual(0.965);
  });

  it.each([3, 4].flatMap((length) => [1, 2, 3, 4].map((count) => `human-length${length}-count${count}`)))(
    '%s is all proved within a second a gene',
    (name) => {
      const { summary, accuracy } = human(name, '--timeout 1');
      expect(summary.optimal).toBe(summary.graphs);
      if (name === 'human-length4-count4') expect(accuracy).toBeGreaterThanOrEqual(0.96);
    },
  );

  it('is mostly recovered by the heuristic, thanks to reweighting, and --truth says as much', () => {
    const flags = `--method heuristic --truth ${sharedPath(TRUTH.truth)}`;
    const { accuracy, stderr } = human('human-length4-count4', flags);
    expect(accuracy).toBeGreaterThanOrEqual(0.93);
    expect(stderr).toContain(`${(100 * accuracy).toFixed(1)}%`);
    expect(human('human-length4-count4', '--method heuristic --no-reweight').accuracy).toBeLessThan(accuracy);
  });

  it.each(['human', 'human-length4-count4'])(
    '%s is settled as unique or tied, and unique means true',
    (name) => {
      const { summary, results } = human(name, '--certainty --timeout 2');
      const several = results.filter(({ transcripts }) => transcripts.length >= 2);
      const settled = several.filter(({ unique }) => typeof unique === 'boolean');
      expect(settled.length / several.length).toBeGreaterThanOrEqual(0.99);
      // A gene with one transcript is unique and true for free, so those are not counted.
      const single = results.length - several.length;
      expect((summary.uniqueAndEqualToTruth - single) / (summary.unique - single)).toBeGreaterThanOrEqual(
        0.99,
      );
    },
  );
});

describe('salmon', () => {
  const salmon = (flags) =>
    checkedRun(`${GRAPHS}/salmon.graph.gz`, flags, { answers: `${GRAPHS}/salmon.tsv` }).summary;

  it('is all answered by the heuristic', () => {
    const { optimal, feasible } = salmon('--method heuristic');
    expect(optimal + feasible).toBe(40_870);
  });

  it.each([
    [1, 40_860],
    [60, 40_868],
  ])(
    'with --timeout %i has at least %i genes proved, at the published sizes',
    { timeout: 300_000 },
    (seconds, least) => {
      expect(salmon(`--timeout ${seconds}`).optimal).toBeGreaterThanOrEqual(least);
    },
  );
});

it.each([
  ['mouse-balanced', {}],
  ['mouse-raw', { answers: `${GRAPHS}/mouse-raw.tsv` }],
])(
  '%s has a valid result for every gene, and nearly all are proved',
  { timeout: 300_000 },
  (name, expected) => {
    const { summary } = checkedRun(`${GRAPHS}/${name}.grp.gz`, '--timeout 1', expected);
    expect(summary.optimal + summary.feasible).toBe(15_877);
    expect(summary.optimal).toBeGreaterThanOrEqual(15_800);
  },
);
