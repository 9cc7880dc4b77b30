import { expect, onTestFinished, test } from 'vitest';
import { fixture } from '../alignments/made-sam';
import { launchApp } from './harness';

test('a CRAM opens with its index, and is read again with a filter', async () => {
  const { page, clickMenu, errors, close } = await launchApp({
    args: [fixture('reads.cram.crai'), fixture('reads.cram')],
  });
  onTestFinished(close);
  await page
    .getByRole('listbox', { name: 'Genes' })
    .getByText(/^chr1:/)
    .first()
    .waitFor();
  await clickMenu('input-options');
  const quality = page.getByLabel('Mapping quality below');
  await page.getByText('Leave out alignments').click();
  await quality.fill('30');
  await page.getByRole('button', { name: 'Read again' }).click();
  await quality.waitFor({ state: 'detached' });
  // One of its four fragments has the quality 1.
  await expect.poll(() => page.getByRole('listbox', { name: 'Genes' }).innerText()).toMatch(/\s3\s/);
  await clickMenu('input-options');
  await expect.poll(() => quality.inputValue()).toBe('30');
  expect(errors).toEqual([]);
});
