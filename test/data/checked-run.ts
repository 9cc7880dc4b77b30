import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { parseJsonLines, sluice } from '../setup/command';
import { scratchFolder } from '../setup/scratch';
import { sharedPath } from './shared';
import { accuracy } from './accuracy';

const { check } = await import(sharedPath('tools/check.mjs'));

/** Decomposes a shared file, and has the outside checker, which shares no code with Sluice, find no fault. */
export function checkedRun(graphs: string, flags: string, { answers, truth }: Record<string, string> = {}) {
  const output = join(scratchFolder(), 'result.jsonl');
  const { status, stderr } = sluice([
    'decompose',
    sharedPath(graphs),
    '-o',
    output,
    ...flags.split(' ').filter(Boolean),
  ]);
  expect([0, 1], stderr).toContain(status);
  const { faults, summary, bySize } = check(sharedPath(graphs), output, {
    answers: answers && sharedPath(answers),
    truth: truth && sharedPath(truth),
    demand: /--demand (\w+)/.exec(flags)?.[1],
  });
  expect(faults.slice(0, 10)).toEqual([]);
  expect(summary.graphs).toBeGreaterThan(0);
  return {
    status,
    stderr,
    summary: { optimal: 0, feasible: 0, infeasible: 0, ...summary },
    /** The share that equals the truth, of genes with 2 to 10 true transcripts. */
    accuracy: accuracy({ bySize }),
    results: parseJsonLines(readFileSync(output, 'utf8')),
  };
}
