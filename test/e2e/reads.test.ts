import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchWindow } from './window-user';

const PROOF_WORDS = /prove|unique|certain|ambiguous|adjust|heuristic|exact search|\bties?\b/i;
let user: Awaited<ReturnType<typeof launchWindow>>;

beforeAll(async () => {
  user = await launchWindow();
  await user.clickMenu('example-reads');
  await user.opened('example.bam');
  await user.list.getByText('SIM5', { exact: true }).waitFor();
  await user.showGene('SIM5');
});
afterAll(() => user.close());

const tab = (name) => user.page.getByRole('tab', { name }).click();
const reported = async () =>
  (await user.transcripts()).filter((row) => /^T\d/.test(row) && !/left out/.test(row));
const exonLabels = () => user.region('Splice graph').locator('.marks text').allTextContents();

test('a gene from reads is spoken of in confidence, and nowhere in proofs', async () => {
  const { page, button, textOf } = user;
  expect(await textOf(user.status)).toMatch(/^\d+ transcripts, estimated from [\d,]+ reads$/);
  expect((await reported())[0]).toMatch(
    /^T1: confidence 0\.\d\d, estimated reads [\d,]+, [\d.]+% \(\d+–\d+%\) of/,
  );
  await user.region('Confidence').getByRole('button', { name: 'T1', exact: true }).click();
  expect(await textOf(user.region('Inspector'))).toMatch(/Confidence 0\.\d\d Share .* Estimated reads/);
  expect(await user.accessibilityFaults()).toEqual([]);
  for (const dialog of ['Help', 'Settings', 'Export']) {
    await button(dialog).click();
    expect(await page.locator('body').textContent()).not.toMatch(PROOF_WORDS);
    await page.keyboard.press('Escape');
  }
  await button('Clear the choice').click();
});

test('the limit on confidence leaves candidates out, which can still be shown', async () => {
  const { page, field, inSettings, transcripts, listed } = user;
  const usual = await reported();
  await inSettings(() => field('Minimum confidence').fill('1'));
  await expect.poll(() => user.textOf(user.status)).toMatch(/^No transcript reported/);
  expect((await transcripts())[0]).toMatch(/^T1: confidence .*, left out/);
  await expect.poll(listed).toEqual([]);
  await page.getByRole('button', { name: /unreported$/ }).click();
  await expect.poll(listed).toContain('SIM5');
  await page.getByRole('combobox', { name: 'Show' }).selectOption('usual');

  await inSettings(async () => {
    await field('Minimum confidence').fill('');
    await field('Minimum share').fill('15');
  });
  await page.getByRole('button', { name: /^Show \d+ left out$/ }).click();
  await expect.poll(async () => (await transcripts()).some((row) => /left out/.test(row))).toBe(true);
  expect((await reported()).length).toBeLessThan(usual.length);
  await page.getByRole('button', { name: /^Show \d+ left out$/ }).click();
  await inSettings(() => field('Minimum share').fill(''));
  await page.getByRole('button', { name: 'Stop marking changes' }).click();
  await expect.poll(reported).toEqual(usual);
});

test('a junction is struck out and a threshold raised, and both are undone', async () => {
  const { page, button, region, textOf } = user;
  const labels = await exonLabels();
  await user.chooseJunction(/^Junction.*\d reads/);
  await button('Strike out').click();
  await page.getByText('1 junction struck out').waitFor();

  await tab('Reads');
  const [junctions, missing] = [region('Filtered or judged junctions'), region('Annotated but not reported')];
  expect(await textOf(junctions)).toMatch(/reads, struck out Put back/);
  await expect.poll(() => textOf(missing)).toContain('You struck out its junction');
  await page.getByLabel('Junction reads').fill('50');
  await page.keyboard.press('Enter');
  await expect.poll(() => textOf(junctions)).toContain('below the “Junction reads” threshold Trust');
  expect(await user.accessibilityFaults()).toEqual([]);

  await button('Undo').click();
  await expect.poll(() => page.getByLabel('Junction reads').inputValue()).toBe('1');
  await button('Undo').click();
  await expect.poll(() => button('Undo').isDisabled()).toBe(true);
  expect(await exonLabels()).toEqual(labels);
  expect(await page.getByText('1 junction struck out').count()).toBe(0);
});

test('a slow estimate can be cancelled, which leaves the gene and its fields as they were', async () => {
  const { app, page, button } = user;
  // Holds back the next message to a worker until it is released.
  await app.evaluate(() => {
    const { prototype } = process.mainModule.require('node:worker_threads').Worker;
    const { postMessage } = prototype;
    prototype.postMessage = function (...message) {
      prototype.postMessage = postMessage;
      globalThis.release = () => postMessage.apply(this, message);
    };
  });
  await tab('Reads');
  await page.getByLabel('Junction reads').fill('50');
  await page.keyboard.press('Enter');
  await page.getByText('Estimating', { exact: true }).waitFor();
  await button('Cancel').click();
  await app.evaluate(() => globalThis.release());
  await user.idle();
  await expect.poll(() => page.getByLabel('Junction reads').inputValue()).toBe('1');
  expect(await button('Undo').isDisabled()).toBe(true);
});

test('the sashimi plot follows a typed locus into the figure, and the inspector follows the last click', async () => {
  const { page, button, region, textOf } = user;
  await tab('Sashimi');
  const plot = region('Sashimi plot');
  expect(await plot.getByRole('combobox').count()).toBe(0);
  const { x, y, width, height } = await plot.locator('text[text-anchor=middle]').first().boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  const inspected = () => textOf(region('Inspector'));
  await expect.poll(inspected).toMatch(/^Junction/);
  const [place] = /\w+:[\d,]+–[\d,]+/.exec(await inspected());
  await region('Transcripts').getByRole('option').first().click();
  await expect.poll(inspected).toMatch(/^Transcript T1/);
  expect(await user.accessibilityFaults()).toEqual([]);

  await user.search.fill(place);
  await user.search.press('Enter');
  await expect.poll(() => button('Fit the sashimi plot').isEnabled()).toBe(true);
  await user.search.fill('');
  const file = join(user.folder, 'region.svg');
  await user.dialogs.answerSave(file);
  await button('Figure').click();
  await user.field('T1').uncheck();
  await button('Save…').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  const svg = readFileSync(file, 'utf8');
  expect(svg).toContain(place);
  expect(svg).toMatch(/id="sashimi-1"[^]*>T2</);
  expect(svg).not.toContain('>T1<');
  await button('Clear the choice').click();
  await tab('Splice graph');
});

test('the Reads tab shows the reads behind a transcript', async () => {
  await tab('Reads');
  await user.button('Reads of T1').click();
  const pile = user.page.getByRole('list', { name: 'Reads that fit T1' });
  expect(await pile.getByRole('img').first().getAttribute('aria-label')).toMatch(
    /only this transcript; for example SIM5\.\d_/,
  );
  expect(user.errors).toEqual([]);
});
