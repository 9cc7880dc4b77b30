import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchApp } from './harness';

const EXAMPLES = join(import.meta.dirname, '../../examples');
let running: Awaited<ReturnType<typeof launchApp>>;

beforeAll(async () => {
  running = await launchApp({ args: [join(EXAMPLES, 'example.bam')] });
});
afterAll(() => running.close());

test('a gene from a BAM shows its evidence, and follows its thresholds', async () => {
  const { page, dialogs, clickMenu, errors } = running;
  const genes = page.getByRole('listbox', { name: 'Genes' });
  await genes
    .getByText(/^sim1:/)
    .first()
    .waitFor();
  await dialogs.answerOpen(join(EXAMPLES, 'example.annotation.gtf'));
  await clickMenu('annotation');
  await genes.getByText('SIM5', { exact: true }).click();
  await page.getByRole('tab', { name: 'Reads' }).click();

  const transcripts = page.getByRole('button', { name: /^Reads of T/ });
  const missing = page.getByRole('region', { name: 'Annotated but not reported' });
  await expect
    .poll(() => missing.innerText())
    .toMatch(/SIM5\.4\s+No reads\s+No read crosses its junction 90,641–90,863/);
  await expect.poll(() => transcripts.count()).toBe(5);

  await transcripts.first().click();
  const pile = page.getByRole('list', { name: 'Reads that fit T1' });
  expect(await pile.getByRole('img').first().getAttribute('aria-label')).toMatch(
    /only this transcript; for example SIM5\.6_/,
  );

  await page.getByLabel('Junction reads').fill('50');
  await page.keyboard.press('Enter');
  await expect
    .poll(() => missing.innerText())
    .toMatch(/SIM5\.5\s+Filtered out\s+Its junction .* below the “Junction reads” threshold/);
  await expect.poll(() => transcripts.count()).toBeLessThan(5);

  await page.getByRole('button', { name: 'Restore the defaults for short reads' }).click();
  await expect.poll(() => transcripts.count()).toBe(5);
  expect(errors).toEqual([]);
});
