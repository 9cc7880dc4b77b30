import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../build/electron-runtime.js';
import { launchWindow } from './window-user';

const example = (name) => join(ROOT, 'examples/switch', name);

test('BAMs that are opened together are grouped, compared, searched and saved', async () => {
  const args = ['control-1.bam', 'control-2.bam', 'treated-1.bam', 'annotation.gtf'].map(example);
  const user = await launchWindow({ args });
  onTestFinished(user.close);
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
  expect(user.errors).toEqual([]);
});
