import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { ROOT } from '../../build/electron-runtime.js';
import { fixture } from '../alignments/made-sam';
import { launchWindow } from './window-user';

const example = (name) => join(ROOT, 'examples/switch', name);

let user;
beforeAll(async () => {
  const args = ['control-1.bam', 'control-2.bam', 'treated-1.bam', 'annotation.gtf'].map(example);
  user = await launchWindow({ args });
});
afterEach(() => expect(user.errors).toEqual([]));
afterAll(() => user?.close());

test('BAMs that are opened together are grouped, compared, searched and saved', async () => {
  const { page, button, field, dialogs, search, title } = user;
  const verdict = () => expect.poll(() => user.textOf(page.getByRole('status', { name: 'Switch' })));
  await user.opened('control-1.bam and 2 more');

  await button('Set groups').click();
  await dialogs.answerOpen(example('treated-2.bam'));
  await button('Add samples…').click();
  await field('Name of treated-2').fill('treated-1');
  await page.getByText('Two samples are named "treated-1".').waitFor();
  expect(await button('Apply').isDisabled()).toBe(true);
  await field('Name of treated-2').fill('treated-3');
  await button('Group by name: control, treated').click();
  expect(await user.accessibilityFaults()).toEqual([]);
  await button('Apply').click();

  await page.getByRole('button', { name: /tested genes switch/ }).click();
  await verdict().toMatch(
    /^Switches \(q = .*\) From control to treated, T\d rises from \d+% to \d+% and T\d falls/,
  );
  const [switching] = await user.listed();
  await field('From group').selectOption('treated');
  await verdict().toContain('From treated to control');

  await field('Show').selectOption('usual');
  await field('Sort by').selectOption('file');
  const other = (await user.listed()).findLast((name) => name !== switching);
  await user.showGene(other);
  await dialogs.answerSave(join(user.folder, 'a.sluice'));
  await user.clickMenu('save');
  await page.getByText('Saved a.sluice.').waitFor();
  await user.clickMenu('close');
  await user.open(join(user.folder, 'a.sluice'));
  expect(await user.textOf(title)).toBe(other);

  await search.fill('sim1.1');
  await search.press('Enter');
  await user.region('Transcripts').getByRole('option', { selected: true }).waitFor();
  expect(await user.textOf(title)).toBe('SIM1');
});

test('a CRAM opens with its index, and is read again with a filter', async () => {
  const { page, clickMenu, dialogs } = user;
  await dialogs.answerOpen(fixture('reads.cram.crai'), fixture('reads.cram'));
  await clickMenu('open');
  await page.getByRole('navigation').getByRole('heading', { name: 'reads.cram' }).waitFor();
  expect(await user.region('Samples').count()).toBe(0);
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
});
