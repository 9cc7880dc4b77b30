import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchWindow } from '../e2e/window-user';
import buildApp from '../setup/app';
import { sharedPath } from './shared';

const { check } = await import(sharedPath('tools/check.mjs'));

beforeAll(buildApp);

test('the window decomposes all of human, and exports what the outside checker accepts', async () => {
  const graphs = sharedPath('data/graphs/human.graph.gz');
  const user = await launchWindow({ args: [graphs] });
  onTestFinished(user.close);
  const summary = () => user.textOf(user.region('File summary'));
  await expect.poll(summary, { timeout: 60_000 }).toContain('11,684 genes');
  await user.button('Solve all').click();
  await expect.poll(summary, { timeout: 100_000 }).toMatch(/^(?!.*unsolved).*Solve all/);

  await user.exportAs('human.jsonl', { format: 'jsonl' });
  const checked = check(graphs, join(user.folder, 'human.jsonl'), {
    truth: sharedPath('data/graphs/human.truth.gz'),
  });
  expect(checked.faults).toEqual([]);
  expect(checked.summary.graphs).toBe(11_684);
  expect(checked.summary.optimal).toBeGreaterThanOrEqual(11_680);
  const sizes = [2, 3, 4, 5, 6, 7, 8, 9, 10].map((size) => checked.bySize[size]);
  const total = (column) => sizes.reduce((sum, row) => sum + row[column], 0);
  expect(total('correct') / total('graphs')).toBeGreaterThanOrEqual(0.96);

  const transcripts = (await user.exportAs('human.gtf')).match(/\ttranscript\t/g).length;
  expect(await summary()).toContain(`${transcripts.toLocaleString('en')} transcripts`);
  expect(user.errors).toEqual([]);
}, 240_000);
