import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { genomeOn, rowsOn } from '../transcripts/made-genes';
import { launchWindow } from './window-user';

test("a GTF's transcripts keep their names, and with a genome give events, proteins and primer sequence", async () => {
  const user = await launchWindow();
  onTestFinished(() => user.close());
  const { page, button, region, dialogs } = user;
  const shows = (name) => expect.poll(() => user.textOf(region(name)));
  const input =
    rowsOn('-', 'a', '101-200 301-399 501-600', { more: 'transcript_name "ABC-201"; TPM "30";' }) +
    rowsOn('-', 'b', '101-200 501-600', { more: 'transcript_name "ABC-202"; TPM "10";' });
  await user.open(user.write('own.gtf', input));
  await shows('In the file').toMatch(/TPM ABC-201 T1 30 ABC-202 T2 10$/);
  await button('Skipped exon 2 75%').click();
  await shows('Inspector').toMatch(/Included T1 Skipped T2 PSI \(included\) 75% of 40 TPM$/);
  expect(await region('Known or novel').count()).toBe(0);

  await dialogs.answerOpen(genomeOn('-', { 111: 'ATG', 199: 'AA', 501: 'GGG', 531: 'TAA' }));
  await button('Choose a genome').click();
  await button('Choose a genome').waitFor({ state: 'detached' });
  await user.idle();
  await region('In the file').getByRole('button', { name: 'T2' }).click();
  await shows('Inspector').toMatch(/10 TPM .*In the file ABC-202 Predicted protein Length 40 amino acids/);

  await button('Sequence…').click();
  await page.getByRole('tab', { name: 'For primers' }).click();
  await button('Copy with junctions marked').click();
  await expect
    .poll(() => user.app.evaluate(({ clipboard }) => clipboard.readText()))
    .toMatch(/^C+ATGC+AA\|GGGC+TAAC+$/);
  expect(await user.accessibilityFaults()).toEqual([]);
  const path = join(user.folder, 'around.fa');
  await dialogs.answerSave(path);
  await button('Save as FASTA…').click();
  await page.getByText('Saved around.fa').waitFor();
  expect(readFileSync(path, 'utf8')).toMatch(/^>G\.t2_junction_\S+ junctions=100\nC{10}ATG/);
  await page.keyboard.press('Escape');

  await region('In the file').getByRole('button', { name: 'ABC-202' }).click();
  await shows('Inspector').toMatch(
    /^ABC-202 Sequence… ID b In the file 10 TPM Length 2 exons, 200 bases .*Length 40 amino acids/,
  );
  await button('Sequence…').click();
  await page.getByRole('tab', { name: 'For primers' }).click();
  await page.getByText('tells this transcript from the 1 other shown').waitFor();
  await page.keyboard.press('Escape');
  await region('In the file').getByRole('button', { name: 'T1' }).click();
  await page.getByRole('option', { name: /^In the file: ABC-202/ }).click({ modifiers: ['Shift'] });
  await shows('Inspector').toMatch(/^T1 and ABC-202 T1 against ABC-202 .*exon/);
  expect(await user.accessibilityFaults()).toEqual([]);
  expect(user.errors).toEqual([]);
});
