// Small graphs whose answers come from exhaustive search.
import { expect, it } from 'vitest';
import { checkedRun } from './checked-run';

const run = (name, flags) => checkedRun(`cases/${name}.graph`, flags, { answers: `cases/${name}.tsv` });

const SUBPATHS = ['named', 'subpaths'];
const VARIANTS = [
  ['demands-total', '--demand total'],
  ['demands-single', '--demand single'],
  ['pairs', ''],
];

it.each(SUBPATHS)('the heuristic answers every gene of %s', (name) => {
  for (const flags of ['--method heuristic', '--method heuristic --no-reweight']) {
    const { summary } = run(name, flags);
    expect(summary.optimal + summary.feasible + summary.infeasible).toBe(summary.graphs);
  }
});

it.each(VARIANTS)('the heuristic claims nothing false on %s', (name, flags) => {
  const { summary } = run(name, `${flags} --method heuristic`);
  expect(summary.optimal + summary.feasible).toBeGreaterThan(0);
});

it.each([...SUBPATHS, 'bubbles'])('the exact method proves every gene of %s', (name) => {
  const { summary, status } = run(name, '');
  expect(summary.optimal + summary.infeasible).toBe(summary.graphs);
  expect(status).toBe(summary.infeasible > 0 ? 1 : 0);
});

it.each([...SUBPATHS.map((name) => [name, '']), ...VARIANTS])(
  'certainty is settled throughout %s',
  (name, flags) => {
    const { summary, results } = run(name, `${flags} --certainty`);
    expect(summary.optimal + summary.infeasible).toBe(summary.graphs);
    expect(summary.unique + summary.ambiguous).toBe(summary.optimal);
    const transcripts = results.flatMap(({ transcripts }) => transcripts);
    expect(transcripts.filter(({ certain }) => typeof certain !== 'boolean')).toEqual([]);
  },
);
