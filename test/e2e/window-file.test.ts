// The window around the gene: the start screen, the list, inputs and their options, errors, and access.
import { appendFileSync, copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../build/electron-runtime.js';
import { launchWindow } from './window-user';

let user;
beforeAll(async () => (user = await launchWindow()));
afterEach(() => expect(user.errors).toEqual([]));
afterAll(() => user?.close());

const shows = (locator) => expect.poll(() => user.textOf(locator));
const listed = () => expect.poll(user.listed);
const focused = () =>
  user.page.evaluate('document.activeElement.ariaLabel ?? document.activeElement.innerText');
const example = (name) => join(ROOT, 'examples', name);

/** Gene i lies at 1,000 i on chr1 or chr2 and has i reads. Each 100th has a second transcript; each 1,000th a tie. */
function manyGenes(count) {
  const genes = Array.from({ length: count }, (_, at) => {
    const i = at + 1;
    const exon = (n) => `chr${(i % 2) + 1}:${i * 1000 + n * 100}-${i * 1000 + n * 100 + 49}`;
    const edges = (counted, ...pairs) => pairs.map(([from, to]) => `${exon(from)} ${exon(to)} ${counted}`);
    const cassette = (n) => edges(i / 2, [n, n + 1], [n + 1, n + 2], [n, n + 2]);
    const body = i % 100 ? edges(i, [0, 1]) : i % 1000 ? cassette(0) : [...cassette(0), ...cassette(2)];
    return [`# graph number = ${at} name = G${i}`, ...body].join('\n');
  });
  return `${genes.join('\n')}\n`;
}

test('the start screen is accessible, and shows where a file would be dropped', async () => {
  const { page } = user;
  await shows(page.getByRole('main')).toContain('Files that you open will be listed here');
  expect(await user.accessibilityFaults()).toEqual([]);

  const path = user.write('many.graph', manyGenes(3000));
  const devTools = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  const drag = (type) => devTools.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
  await drag('dragEnter');
  await drag('dragOver');
  await page.getByText('Drop to open').waitFor();
  await drag('dragOver');
  await drag('drop');
  await user.opened('many.graph');
  expect(await page.getByText('Drop to open').count()).toBe(0);
});

test('draws only the rows in sight, and moves through them by keyboard', async () => {
  await shows(user.region('File summary')).toContain('3,000 genes');
  expect((await user.listed()).length).toBeLessThan(40);
  await user.list.press('ArrowDown');
  await shows(user.title).toBe('G2');
  await user.list.press('End');
  await shows(user.title).toBe('G3000');
  await listed().toContain('G3000');
  await user.clickMenu('previous-gene');
  await shows(user.title).toBe('G2999');
  await shows(user.status).toContain('1 transcript, proved minimum');
});

test('searches by name and by locus, and says when nothing matches', async () => {
  await user.clickMenu('find');
  await expect.poll(focused).toBe('Search genes');
  await user.page.keyboard.type('g299');
  await listed().toHaveLength(11);
  await user.search.fill('2:7,000-11,020');
  await listed().toEqual(['G7', 'G9', 'G11']);
  await user.search.fill('no such gene');
  await user.page.getByText('No gene matches').waitFor();
  await user.button('Show all genes').click();
  await listed().toContain('G2999');
});

test('fills in results by either method, and sorts and filters by them', async () => {
  const { field, button, region } = user;
  await user.inSettings(() => field('Check every gene for ties').uncheck());
  await user.choose('Method for all genes', 'Heuristic');
  await shows(region('File summary')).toMatch(/3,030 transcripts 3,000 proved.*Solve all/);

  await field('Show').selectOption('ambiguous');
  await button('Check all').click();
  await listed().toEqual(['G1000', 'G2000', 'G3000']);
  await field('Sort by').selectOption('reads');
  await listed().toEqual(['G3000', 'G2000', 'G1000']);
  await button('3 ambiguous').click();

  await button('Filter by transcripts and reads').click();
  await field('Transcripts, at least').fill('2');
  await field('Reads, at most').fill('300');
  await listed().toEqual(['G300', 'G200', 'G100']);
  await button('Reverse the order').click();
  await listed().toEqual(['G100', 'G200', 'G300']);
  const exported = await user.exportAs('listed.jsonl', { genes: 'listed', format: 'jsonl' });
  expect(exported.match(/G\d+/g)).toEqual(['G100', 'G200', 'G300']);
});

test('an unreadable file gets an error, and what was open stays open', async () => {
  await user.dialogs.answerOpen(user.write('noise.graph', Buffer.from([0, 1, 2, 255, 0, 0, 7, 0, 1])));
  await user.clickMenu('open');
  const alert = user.page.getByRole('alert');
  await shows(alert).toContain('noise.graph');
  await shows(user.region('File summary')).toContain('3,000 genes');
  await alert.getByRole('button', { name: 'Dismiss' }).click();
  await alert.waitFor({ state: 'detached' });
});

test('solves a huge gene, but draws it only when asked', async () => {
  const edges = Array.from({ length: 10_001 }, (_, at) => `${at} ${at + 1} 5`);
  await user.open(user.write('huge.graph', `# name = HUGE\n${edges.join('\n')}\n`));
  await shows(user.status).toContain('1 transcript, proved minimum');
  await user.page.getByText('It has 10,001 junctions').waitFor();
  expect(await user.region('Transcripts').count()).toBe(0);
  await user.button('Draw it anyway').click();
  await expect.poll(user.transcripts).toHaveLength(1);
});

test('a faulty gene says why, and names from a file stay text', async () => {
  const genes = '# name = <b>LOOP</b>\na b 1\nb c 1\nc b 1\n# name = FINE\na b 2\n';
  await user.open(user.write('faulty.graph', genes));
  await shows(user.title).toBe('<b>LOOP</b>');
  await shows(user.page.getByRole('main')).toMatch(/This gene cannot be used.*cycle, [bc] → [bc] → [bc]/);
  expect(await user.page.locator('b').count()).toBe(0);
});

test('lists the warnings of a file', async () => {
  await user.open(example('example.annotation.gtf'));
  await user.page.getByRole('button', { name: /^\d+ warnings?$/ }).click();
  await shows(user.page.getByRole('dialog')).toMatch(/abundance/i);
  await user.page.keyboard.press('Escape');
});

test('offers recent files on the start screen', async () => {
  await user.choose('File actions', 'Close file');
  await user.page.getByRole('button', { name: /^faulty\.graph/ }).click();
  await user.opened('faulty.graph');
});

test('asks which part of a large BAM to read, and takes an annotation and read options', async () => {
  const { page, button, field, region } = user;
  const bam = join(user.folder, 'large.bam');
  copyFileSync(example('example.bam'), bam);
  copyFileSync(example('example.bam.bai'), `${bam}.bai`);
  // Empty blocks, which end every BAM, make it large without adding reads.
  const bytes = readFileSync(bam);
  appendFileSync(bam, Buffer.alloc(28 * 4e6, bytes.subarray(-28)));
  await user.dialogs.answerOpen(bam);
  await user.clickMenu('open');
  await button('Read the whole file').waitFor();
  await page.getByRole('progressbar').waitFor({ state: 'detached' });
  // From within the page, where the click is sure to come before the reading ends.
  await button('Read the whole file').evaluate(async (start) => {
    const cancel = () => document.querySelector('[aria-label="Cancel reading"]');
    start.click();
    while (!cancel()) await new Promise((resolve) => setTimeout(resolve));
    cancel().click();
  });
  await page.getByRole('progressbar').waitFor({ state: 'detached' });
  await field('Region').fill('sim1:1-20,000');
  await button('Read this part').click();
  await user.idle();
  await shows(region('File summary')).toMatch(/^1 gene/);

  await user.dialogs.answerOpen(example('example.annotation.gtf'));
  await button('Choose an annotation').click();
  await shows(user.title).toBe('SIM1');
  await shows(region('Known or novel')).toMatch(/1 known, 0 novel.*T1 SIM1\.1/);

  await user.clickMenu('input-options');
  await field('Region').fill('');
  await page.getByRole('textbox', { name: 'Genes' }).fill('SIM2, SIM3');
  await button('Read again').click();
  await listed().toEqual(['SIM2', 'SIM3']);
  await user.idle();
  await page.getByRole('tab', { name: 'Answer' }).press('ArrowRight');
  await region('Thresholds').waitFor();
  expect(await user.accessibilityFaults()).toEqual([]);
});

test('settles a tie by keyboard alone', async () => {
  const { keyboard } = user.page;
  await user.clickMenu('example-graphs');
  await user.opened('example.graph');
  await user.clickMenu('find');
  await expect.poll(focused).toBe('Search genes');
  await keyboard.type('tie\n');
  await shows(user.status).toContain('Ambiguous');

  const stops = [];
  for (let pane = 0; pane < 5; pane++) {
    await keyboard.press('F6');
    stops.push(await focused());
  }
  expect(stops).toEqual(['Gene list', 'Splice graph drawing', 'Transcript track', 'Certainty', 'Genes']);
  await keyboard.press('Shift+F6');
  for (let tabs = 0; tabs < 10 && !/as a constraint/.test(await focused()); tabs++)
    await keyboard.press('Tab');
  await keyboard.press('Enter');
  await shows(user.status).toContain('Unique');
  await expect
    .poll(() => user.page.evaluate('document.activeElement.closest("[data-pane]")?.ariaLabel'))
    .toBe('About this gene');
  await user.search.fill('');
});

test.each(['light', 'dark'])('axe finds nothing serious in the %s theme', async (theme) => {
  const { page } = user;
  await user.inSettings(async () => {
    await user.field('Theme').selectOption(theme);
    await page.locator(`html[data-theme=${theme}]`).waitFor();
    expect(await user.accessibilityFaults()).toEqual([]);
  });
  await user.inSettings(() => user.field('Model').selectOption('nearest'));
  await user.showGene('SIM-NOISY');
  await user.button('Next answer').click();
  await user.region('Counts').getByRole('button', { name: 'Junction' }).first().click();
  await user.button('Compare').click();
  expect(await user.accessibilityFaults()).toEqual([]);
  await user.showGene('SIM-CLASH');
  await user.button('Edit C1').click();
  expect(await user.accessibilityFaults()).toEqual([]);
});

test.each([
  ['help', 'Marks in the gene list'],
  ['export-all', 'Only certain transcripts'],
  ['input-options', 'Constraints file'],
])('the %s dialog is accessible, and hands the focus back', async (menu, text) => {
  await user.list.focus();
  await user.clickMenu(menu);
  await user.page.getByRole('dialog').getByText(text).waitFor();
  expect(await user.accessibilityFaults()).toEqual([]);
  await user.page.keyboard.press('Escape');
  await expect.poll(focused).toBe('Genes');
});

test('panes can be resized and hidden, and come back with the unsaved work after a crash', async () => {
  const { page } = user;
  const widthOfList = async ({ page }) => (await page.getByRole('navigation').boundingBox()).width;
  const heightOfGraph = async ({ region }) => (await region('Splice graph').boundingBox()).height;
  const [width, height] = [await widthOfList(user), await heightOfGraph(user)];
  await page.mouse.move(width + 1, 400);
  await page.mouse.down();
  await page.mouse.move(width + 61, 400, { steps: 2 });
  await page.mouse.up();
  await user.field('Height of the graph').press('ArrowDown');
  await user.button('Side panel').click();
  expect(await widthOfList(user)).toBe(width + 60);
  expect(await heightOfGraph(user)).toBeCloseTo(height + 16, 0);

  const stored = join(user.userDataDir, 'preferences.json');
  await expect.poll(() => readFileSync(stored, 'utf8')).toContain('panel.shown');
  const crashed = user;
  onTestFinished(async () => {
    await user.close();
    await crashed.close();
  });
  await crashed.kill();
  user = await launchWindow({ userDataDir: crashed.userDataDir });
  await shows(user.region('Unsaved work')).toContain('example.graph');
  await user.button('Recover').click();
  await user.list.getByRole('option', { name: /SIM-TIE.*edited/ }).waitFor();
  await user.idle();
  expect(await widthOfList(user)).toBe(width + 60);
  expect(await heightOfGraph(user)).toBeCloseTo(height + 16, 0);
  expect(await user.region('About this gene').count()).toBe(0);
  expect(await user.page.locator('html').getAttribute('data-theme')).toBe('dark');
});
