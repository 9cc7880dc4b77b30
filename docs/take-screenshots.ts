// Makes docs/images from the bundled examples, in the real window. Run with `npm run screenshots`.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../build/electron-runtime.js';
import { launchWindow } from '../test/e2e/window-user';

const folder = join(ROOT, 'docs/images');
mkdirSync(folder, { recursive: true });
const user = await launchWindow();
const { page, button, clickMenu, showGene } = user;

async function shoot(name: string) {
  await page.evaluate('document.activeElement.blur()');
  await page.mouse.move(640, 20);
  // The graph is drawn a frame late, and the list is redrawn at intervals.
  await page.waitForTimeout(800);
  await page.screenshot({ path: join(folder, `${name}.png`) });
  console.log(`docs/images/${name}.png`);
}

async function solveAll() {
  await button('Solve all').click();
  await page.getByRole('button', { name: /\d unsolved$/ }).waitFor({ state: 'detached' });
  await button('Solve all').waitFor();
}

try {
  await clickMenu('theme-light');
  await page.getByRole('button', { name: 'Example splice graphs' }).click();
  await user.opened('example.graph');
  await user.inSettings(() => user.field('Time limit per gene').fill('2'));
  await solveAll();
  await shoot('workbench');

  await showGene('SIM-TIE');
  await button('Next answer').click();
  await shoot('tie');

  await showGene('SIM-CLASH');
  await shoot('infeasible');

  await showGene('SIM-SHOWCASE');
  await button('Add a constraint').click();
  await user.field('Exon chain').fill('2 → 3');
  await shoot('constraint');

  await clickMenu('theme-dark');
  await showGene('SIM-NOISY');
  await user.choose('Compare', 'Models');
  await user.region('Models').getByText('…').first().waitFor({ state: 'detached' });
  await shoot('noisy');

  await clickMenu('theme-light');
  await clickMenu('example-reads');
  await user.opened('example.bam');
  await showGene('SIM3');
  await shoot('reads');

  await user.chooseJunction('Junction 1 → 3');
  await button('Strike out').click();
  await page.getByText('1 junction struck out').waitFor();
  await page.getByRole('tab', { name: 'Reads' }).click();
  await button('Thresholds').click();
  await shoot('struck');

  await user.dialogs.answerMessage("Don't Save");
  await clickMenu('example-samples');
  await user.opened('samples.csv');
  await page.getByRole('tab', { name: 'Answer' }).click();
  await page.getByRole('button', { name: /tested genes switch/ }).click();
  await page.getByRole('status', { name: 'Switch' }).getByText('Switches').waitFor();
  await shoot('samples');
  if (user.errors.length > 0) throw new Error(user.errors.join('\n'));
} finally {
  await user.close();
}
