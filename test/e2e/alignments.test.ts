import { expect, onTestFinished, test } from 'vitest';
import { fixture } from '../alignments/made-sam';
import { launchApp } from './harness';

test('a CRAM opens with its index, and is read again with a filter', async () => {
  const { page, clickMenu, errors, close } = await launchApp({
    args: [fixture('reads.cram.crai'), fixture('reads.cram')],
  });
  onTestFinished(close);
  // Four fragments are too few for a transcript to be reported.
  const listed = async () => {
    await page.getByRole('combobox', { name: 'Show' }).selectOption('all');
    return page.getByRole('listbox', { name: 'Genes' }).innerText();
  };
  await expect.poll(listed).toMatch(/^chr1:.*\s4\s/s);
  await clickMenu('input-options');
  const quality = page.getByLabel('Mapping quality below');
  await page.getByText('Leave out alignments').click();
  await quality.fill('30');
  await page.getByRole('button', { name: 'Read again' }).click();
  await quality.waitFor({ state: 'detached' });
  // One of its four fragments has the quality 1.
  await expect.poll(listed).toMatch(/\s3\s/);
  await clickMenu('input-options');
  await expect.poll(() => quality.inputValue()).toBe('30');
  expect(errors).toEqual([]);
});
