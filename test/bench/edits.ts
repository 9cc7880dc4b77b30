// Times edits to real genes in the real window. Usage: npm run bench:edits
import { readFileSync } from 'node:fs';
import { sharedPath } from '../data/shared';
import { launchWindow } from '../e2e/window-user';
import { printTable } from './markdown';

const GENES = [
  ['leucegene/02H025.bam', 'SRSF2'],
  ['airway-8/pool-xs.bam', 'TARDBP'],
  ['airway-8/pool-xs.bam', 'MTOR'],
  ['airway-8/samples.csv', 'TARDBP'],
];
const REPEATS = 3;

/** Each does all but the last key press or click, and returns that. */
const EDITS = {
  async Threshold({ page }, repeat) {
    await page.getByRole('tab', { name: 'Reads' }).click();
    await page.getByLabel('Junction reads').fill(String(2 + repeat));
    return () => page.keyboard.press('Enter');
  },
  async Junction(user) {
    await user.page.getByRole('tab', { name: 'Answer' }).click();
    if ((await user.button('Strike out').count()) === 0) await user.chooseJunction(/^Junction/);
    return () => user.button('Strike out').click();
  },
  async Constraint({ page, clickMenu, field }) {
    await clickMenu('add-constraint');
    const next = page.getByRole('group', { name: 'Next exon' }).getByRole('button');
    // An exon that is cut into parts has letters.
    for (const label of ['2', '2a']) if ((await next.count()) === 0) await field('Exon chain').fill(label);
    // The furthest exon each time gives a chain that is seldom in the answer, and so calls for a new fit.
    for (let step = 0; step < 4 && (await next.count()) > 0; step++) await next.last().click();
    await field('Exon chain').focus();
    return () => page.keyboard.press('Enter');
  },
};

const rows = [];
for (const [input, gene] of GENES) {
  const [file, annotation] = [input, `${input.split('/')[0]}/ref.gtf.gz`].map((path) =>
    sharedPath('data/samples', path),
  );
  const user = await launchWindow({ args: [file, annotation] });
  try {
    const { page } = user;
    await user.idle();
    await page.getByRole('progressbar').waitFor({ state: 'detached' });
    await user.showGene(gene);
    await page.getByRole('tab', { name: 'Splice graph' }).click();
    await page.evaluate(readFileSync(new URL('window-probe.js', import.meta.url), 'utf8'));
    const timings = [];
    for (const prepare of Object.values(EDITS)) {
      const own = [];
      for (let repeat = 0; repeat < REPEATS; repeat++) {
        const finish = await prepare(user, repeat);
        await page.waitForTimeout(500);
        await page.evaluate('void (globalThis.timing = probe.nextEdit())');
        await finish();
        await page.getByRole('button', { name: 'Undo', disabled: false }).waitFor({ timeout: 10_000 });
        own.push(await page.evaluate('timing'));
        await user.button('Undo').click();
        await user.idle();
      }
      timings.push(own.sort((a, b) => a.ms - b.ms));
    }
    const stall = Math.max(...timings.flat().map(({ longestStall }) => longestStall));
    rows.push([
      `${gene}, ${input}`,
      ...[...timings.map((own) => own[REPEATS >> 1].ms), stall].map((ms) => `${ms.toFixed(0)} ms`),
    ]);
  } finally {
    await user.close();
  }
}
printTable(
  'From an edit to the frame with the new answer, medians',
  ['Gene', ...Object.keys(EDITS), 'Longest stall'],
  rows,
);
