// Guards the figures for several samples in docs/accuracy.md that the scoreboard does not.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findSwitches, SWITCH_Q } from '../../src-core/samples/switches';
import { usageOf } from '../../src-core/samples/usage';
import { parseJsonLines, sluice } from '../setup/command';
import { scratchFolder } from '../setup/scratch';
import { sharedPath } from './shared';

const { f1, judge } = await import(sharedPath('tools/assembly.mjs'));
const simulated = (name) => sharedPath('data/samples/sim-human', name);

test('groups that mix both conditions show no switch', () => {
  const usages = parseJsonLines(
    sluice(['decompose', simulated('samples.csv'), '--format', 'jsonl']).stdout,
  ).map(usageOf);
  const switchesIn = (groups) =>
    findSwitches(
      usages,
      [...groups].map((group, at) => ({ name: String(at), group })),
      ['a', 'b'],
    ).filter((found) => (found?.q ?? 1) <= SWITCH_Q).length;
  expect(switchesIn('aaabbb')).toBeGreaterThanOrEqual(22);
  const mixes = ['aababb', 'aabbab', 'aabbba', 'abaabb', 'ababab', 'ababba', 'abbaab', 'abbaba', 'abbbaa'];
  expect(mixes.map(switchesIn)).toEqual(mixes.map(() => 0));
});

test('short and long reads together hold their F1', () => {
  const output = join(scratchFolder(), 'mixed.gtf');
  expect(sluice(['decompose', simulated('A1.bam'), simulated('ont.bam'), '-o', output]).status).toBe(0);
  expect(f1(simulated('truth.gtf.gz'), judge(simulated('truth.gtf.gz'), output))).toBeGreaterThanOrEqual(
    0.75,
  );
});
