// Guards the figures of docs/accuracy.md and docs/simulation.md. Results are the same on every run, so the floors are close.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SCENARIOS, simulateScenario } from '../bench/reads/scenarios';
import { sluice } from '../setup/command';
import { scratchFolder } from '../setup/scratch';
import { readsFile, sharedPath } from './shared';

const { f1, judge, tally } = await import(sharedPath('tools/assembly.mjs'));
const SLOW = 600_000;

function judged(bam, reference) {
  const output = join(scratchFolder(), 'predicted.gtf');
  expect(sluice(['decompose', bam, '-o', output]).status).toBe(0);
  return judge(reference, output);
}

test.each([
  ['assembly', 10],
  ['guided', 7],
  ['samples', 4],
])('every %s target of the scoreboard is met', { timeout: SLOW }, (section, targets) => {
  const { stdout } = spawnSync(
    process.execPath,
    [realpathSync(sharedPath('tools/scoreboard.mjs')), section],
    { encoding: 'utf8' },
  );
  const lines = stdout.trim().split('\n');
  expect(lines.filter((line) => !line.startsWith('ok'))).toEqual(['every target is met']);
  expect(lines).toHaveLength(targets + 1);
});

test('foreign alignments leave the real transcripts, and add few', () => {
  const [bam, reference] = ['pool-star-unfiltered.bam', 'ref.gtf.gz'].map((file) =>
    sharedPath('data/samples/airway-chr1', file),
  );
  const { matching, predicted } = tally(judged(bam, reference));
  expect(matching).toBeGreaterThanOrEqual(49);
  expect(predicted).toBeLessThanOrEqual(170);
});

test.each([
  ['sirv-ont.bam', 'sirv.gtf', 0.64],
  ['sirv-ont-small.bam', 'sirv.gtf', 0.6],
  ['sirv-illumina.bam', 'sirv.gtf', 0.53],
  ['isoseq.bam', 'isoseq.gtf.gz', 0.9],
  ['events.bam', 'events.gtf', 0.855],
])('F1 on %s holds', (bam, reference, least) => {
  expect(f1(readsFile(reference), judged(readsFile(bam), readsFile(reference)))).toBeGreaterThanOrEqual(
    least,
  );
});

const LEAST_F1 = {
  pairs: 0.63,
  'pairs-shallow': 0.4,
  'pairs-tangled': 0.56,
  'pairs-noisy-stranded': 0.55,
  'single-50': 0.39,
  nanopore: 0.8,
  'nanopore-shallow': 0.6,
  'nanopore-degraded': 0.58,
  hifi: 0.91,
  'biased-pairs': 0.45,
  'biased-single': 0.43,
  'biased-deep': 0.6,
  'biased-harsh': 0.45,
};

test.each(SCENARIOS)('F1 on simulated $name holds', (scenario) => {
  const { bam, truth } = simulateScenario(scenario, scratchFolder(), SCENARIOS.indexOf(scenario) + 1);
  expect(f1(truth, judged(bam, truth))).toBeGreaterThanOrEqual(LEAST_F1[scenario.name]);
});
