import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buf as crc32 } from 'crc-32';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { colourOfSlot } from '../../src-core/figure/gene/colours';
import { PALETTES } from '../../src-core/figure/drawing/palette';
import { drawingOf, GENES, MARKUP_NAME } from './drawing';
import { launchApp, type RunningApp } from './harness';

const { light, dark } = PALETTES;
const [first, second] = [colourOfSlot(0), colourOfSlot(1)];
const soon = expect.poll;

let running: RunningApp;
let see: ReturnType<typeof drawingOf>;

async function launch(switches: string[] = []) {
  running = await launchApp({ switches });
  see = drawingOf(running);
  await running.resize(1280, 720);
  await running.clickMenu('theme-light');
  const file = join(running.folder, 'genes.graph');
  writeFileSync(file, GENES);
  await running.dialogs.answerOpen(file);
  await running.clickMenu('open');
}

async function close() {
  const { errors } = running;
  await running.close();
  expect(errors).toEqual([]);
}

describe('with WebGL2', () => {
  beforeAll(() => launch());
  afterAll(close);

  describe('the graph', () => {
    test('draws boxes, arcs and counts, and lights one transcript or two', async () => {
      await see.openGene('CASSETTE');
      await soon(() => see.fills('1', '2', '3')).toEqual([light.exon, first, light.exon]);
      expect((await see.counts()).sort()).toEqual(['10', '30', '30', '40', '40']);
      const skip = await see.middleOf(see.count('10'));
      const overCount = [...Array(16).keys()].map((up) => ({ x: skip.x, y: skip.y - up }));
      expect(await see.coloursAt(overCount)).toContain(second);

      await see.rows.nth(1).click();
      await soon(() => see.fills('1', '2', '3')).toEqual([second, light.faded, second]);
      await see.rows.nth(0).click({ modifiers: ['Shift'] });
      await soon(() => see.fills('1', '2', '3')).toEqual([light.shared, first, light.shared]);
      expect(await see.track.getByRole('option', { selected: true }).count()).toBe(2);
      await running.page.keyboard.press('Escape');
      await running.clickMenu('theme-dark');
      await soon(() => see.fills('1', '2')).toEqual([dark.exon, first]);
      await running.clickMenu('theme-light');
    });

    test('describes what the pointer or the keyboard is on', async () => {
      const tip = see.graph.getByRole('tooltip');
      await see.pointAt(see.exon('2'));
      await soon(() => tip.innerText()).toMatch(/Exon 2\s+chr1:5,001–5,050, 50 bases\s+Count 30\s+In\s+T1$/);
      await see.pointAt(see.count('10'));
      await soon(() => tip.innerText()).toMatch(/Junction 1 → 3\s+chr1:1,101–9,000.*Count 10\s+In\s+T2$/s);

      await running.page.mouse.move(0, 0);
      for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown']) await see.stage.press(key);
      await soon(() => tip.innerText()).toMatch(/^Junction 2 → 3/);
      await see.stage.press('Space');
      await running.page.getByRole('searchbox').focus();
      await running.page.getByText('chr1:5,051–9,000').waitFor();
      expect(await tip.count()).toBe(0);
      await see.stage.press('Escape');
    });

    test('hides junctions below a count, and leaves the transcripts alone', async () => {
      await see.graph.getByLabel('Hide junctions below').fill('11');
      await see.graph.getByText('1 junction below 11 hidden').waitFor();
      expect(await see.counts()).not.toContain('10');
      expect(await see.rows.count()).toBe(2);
      await see.graph.getByLabel('Hide junctions below').fill('');
      await soon(see.counts).toContain('10');
    });

    test('zooms, pans and fits a long gene, and collapses it at a click', async () => {
      const { mouse } = running.page;
      await see.openGene('LONG');
      await see.graph.getByText('zoom for all counts').waitFor();
      for (const key of '++++') await see.stage.press(key);
      await soon(() => see.fills('30', '31')).toEqual([light.exon, first]);
      const before = await see.middleOf(see.exon('31'));
      await mouse.move(before.x, before.y + 90);
      await mouse.down();
      await mouse.move(before.x - 120, before.y + 90, { steps: 3 });
      await mouse.up();
      await soon(async () => Math.round(before.x - (await see.middleOf(see.exon('31'))).x)).toBe(120);
      await soon(() => see.fills('30', '31', '32')).toEqual([light.exon, first, light.exon]);

      await see.stage.press('0');
      const fit = see.graph.getByRole('button', { name: 'Fit the graph' });
      await soon(() => fit.isDisabled()).toBe(true);
      await mouse.wheel(0, -200);
      await fit.click();
      await see.graph.getByRole('button', { name: 'Collapse exons' }).click();
      await soon(() => see.graph.locator('.marks text').allTextContents()).toEqual(['1…30', '31', '32…60']);
      await see.graph.getByRole('button', { name: 'Collapse exons' }).click();
    });

    test('shows observed beside adjusted counts, and the junction that constraints overdemand', async () => {
      const { page } = running;
      await page.getByRole('button', { name: 'Settings', exact: true }).click();
      await page.getByLabel('Model', { exact: true }).selectOption('nearest');
      await page.getByRole('button', { name: 'Done' }).click();
      await see.openGene('NOISY');
      await soon(see.counts).toContain('9 (7)');
      await see.openGene('CLASH');
      await soon(see.counts).toContain('1 (needs 2)');
      await soon(() => see.exon('C[12]').count()).toBe(2);
      expect(await see.graph.locator(`.marks rect[fill="${light.bad}"]`).count()).toBe(6);
    });

    test('takes a chain by clicks on valid steps only, and marks what came and went', async () => {
      const { page } = running;
      await see.openGene('TIED');
      await soon(() => see.graph.locator(`.marks rect[stroke="${light.tie}"]`).count()).toBe(1);
      await soon(() => see.rows.first().textContent()).toContain('uncertain');
      // The chain that neither of the reported transcripts has.
      const together = (await see.fills('2', '4')).reduce((a, b) => (a === b ? a : ''));
      const last = together ? '5' : '4';

      await page.getByRole('button', { name: 'Add a constraint' }).click();
      for (const label of ['2', '5', '3', last]) await see.clickOn(see.exon(label));
      await soon(() => page.getByRole('textbox', { name: 'Exon chain' }).inputValue()).toMatch(
        new RegExp(`^2\\D+3\\D+${last}\\D*$`),
      );
      await page.keyboard.press('Enter');
      await see.exon('C1').waitFor();
      await soon(() => see.track.getByText(/^(added|removed)$/).allTextContents()).toEqual([
        'added',
        'added',
        'removed',
        'removed',
      ]);
      await see.graph.getByRole('button', { name: 'Draw constraints' }).click();
      await soon(() => see.exon('C1').count()).toBe(0);
      await see.graph.getByRole('button', { name: 'Draw constraints' }).click();
    });

    test('draws every box of each gene on one and the same canvas', async () => {
      const canvas = await see.graph.locator('canvas').elementHandle();
      await see.openGene('ELEVEN');
      await soon(() => see.fills('11')).toEqual([first]);
      await see.openGene('EIGHTEEN');
      await soon(() => see.fills('1', '12', '18')).toEqual([first, first, first]);
      expect(
        await see.graph.locator('canvas').evaluateAll((all, one) => all.map((c) => c === one), canvas),
      ).toEqual([true]);
    });

    test('keeps its controls within reach in the smallest window', async () => {
      await see.openGene('CLASH');
      await running.resize(900, 560);
      const right = async (locator) => locator.boundingBox().then(({ x, width }) => x + width);
      const fit = see.graph.getByRole('button', { name: 'Fit the graph' });
      await soon(async () => (await right(see.graph)) - (await right(fit))).toBeGreaterThan(0);
      await running.resize(1280, 720);
    });

    test('keeps names as text', async () => {
      await see.openGene(MARKUP_NAME);
      await see.pointAt(see.exon('<i>x'));
      await soon(() => see.graph.getByRole('tooltip').innerText()).toContain('Exon <i>x');
      expect(await running.page.locator('b, i').count()).toBe(0);
    });
  });

  describe('the track', () => {
    /** The left and right edge of each exon of a row, from the left of the pane. */
    async function exonEdges(row: number) {
      const path = await see.rows.nth(row).locator('path:not([fill="none"])').getAttribute('d');
      return [...path!.matchAll(/M([\d.]+) [\d.]+h([\d.]+)/g)].map(([, x, width]) => [+x, +x + +width]);
    }

    test('labels schematic coordinates as such', async () => {
      await see.openGene('ELEVEN');
      await see.track.getByText('Schematic: exons in order, not to scale').waitFor();
      expect(await see.track.getByRole('button', { name: 'Shrink introns' }).count()).toBe(0);
    });

    test('keeps its axis right with shrunk and with true introns', async () => {
      const tickAt = async (text) =>
        Number(await see.track.locator('.axis').getByText(text).getAttribute('x'));
      await see.openGene('CASSETTE');
      await soon(() => see.rows.first().textContent()).toMatch(/^T1: count 30, 75% .* 450 bases, certain/);
      const shrunk = await exonEdges(0);
      expect(Math.abs((await tickAt('5,001')) - shrunk[1][0])).toBeLessThan(1);
      expect(shrunk[1][0] - shrunk[0][1]).toBeLessThan(2 * (shrunk[0][1] - shrunk[0][0]));

      await see.track.getByRole('button', { name: 'Shrink introns' }).click();
      await see.track.getByText('True to scale').waitFor();
      const [[left], [middle], [, right]] = await exonEdges(0);
      expect((middle - left) / (right - left)).toBeCloseTo(4000 / 8300, 3);
      expect(((await tickAt('8,000')) - left) / (right - left)).toBeCloseTo(7000 / 8300, 3);
      await see.track.getByRole('button', { name: 'Shrink introns' }).click();
    });

    test('is zoomed and chosen from by keyboard', async () => {
      const list = see.track.getByRole('listbox');
      const widthOfSecondExon = async () => (await exonEdges(0)).map(([left, right]) => right - left).at(-2);
      await see.track.getByText('Introns are shrunk').waitFor();
      const fitted = await widthOfSecondExon();
      await list.press('+');
      await soon(async () => (await widthOfSecondExon()) / fitted).toBeCloseTo(1.6, 1);
      for (const key of ['0', 'ArrowDown', 'Space']) await list.press(key);
      await soon(() => see.rows.nth(1).getAttribute('aria-selected')).toBe('true');
      expect(await widthOfSecondExon()).toBe(fitted);
      await list.press('Escape');
    });

    test('runs right to left on the minus strand', async () => {
      await see.openGene('MINUS');
      await soon(() => see.graph.locator('.marks text').allTextContents()).toEqual(['3', '2', '1']);
      const introns = await see.rows.first().locator('path[fill="none"]').getAttribute('d');
      expect(introns).toMatch(/l-2.5 3l2.5 3/);
    });
  });

  describe('a figure', () => {
    async function save(name: string, choices: Record<string, string>) {
      const file = join(running.folder, name);
      await running.clickMenu('export-figure');
      const dialog = running.page.getByRole('dialog', { name: 'Export figure' });
      for (const [label, value] of Object.entries(choices))
        await dialog.getByLabel(label).selectOption({ label: value });
      await soon(() => dialog.getByRole('img').evaluate((image) => image.naturalWidth)).toBe(680);
      await running.dialogs.answerSave(file);
      await dialog.getByRole('button', { name: 'Save' }).click();
      await dialog.waitFor({ state: 'detached' });
      return readFileSync(file);
    }

    test('is saved as SVG with live text', async () => {
      await see.openGene('CASSETTE');
      const svg = String(await save('figure.svg', { Format: 'SVG, with editable text' }));
      for (const text of ['CASSETTE', '30', 'T2', '5,001', 'certain'])
        expect(svg).toContain(`>${text}</text>`);
    });

    test('is saved as PNG at the chosen resolution, the same each time', async () => {
      const choices = { Format: 'PNG', Resolution: '300 dpi' };
      const png = await save('figure.png', choices);
      expect(png.readUInt32BE(16)).toBe(2125);
      const chunk = png.indexOf('pHYs');
      expect(png.lastIndexOf('pHYs')).toBe(chunk);
      expect(png.readUInt32BE(chunk + 4)).toBe(11_811);
      expect(png.readInt32BE(chunk + 13)).toBe(crc32(png.subarray(chunk, chunk + 13)));
      const hasFirstColour = await running.app.evaluate(
        ({ nativeImage }, [file, bgr]) =>
          nativeImage.createFromPath(file).toBitmap().includes(bgr.repeat(50), 0, 'hex'),
        [join(running.folder, 'figure.png'), `${first.match(/\w\w/g)!.reverse().join('')}ff`],
      );
      expect(hasFirstColour).toBe(true);
      expect((await save('again.png', choices)).equals(png)).toBe(true);
    });
  });
});

describe('without WebGL2', () => {
  beforeAll(() => launch(['--disable-gpu', '--disable-software-rasterizer']));
  afterAll(close);

  test('the graph pane says why, and everything still works', async () => {
    await see.openGene('CASSETTE');
    await see.graph.getByText('WebGL2 is not available').waitFor();
    await see.rows.nth(1).click();
    await soon(() => see.fills('1', '2', '3')).toEqual([second, light.faded, second]);
  });

  test('a gene from reads has its coverage, and with an annotation its reference', async () => {
    await running.clickMenu('example-reads');
    await see.track.getByText('Depth', { exact: true }).waitFor();
    await running.dialogs.answerOpen(join(import.meta.dirname, '../../examples/example.annotation.gtf'));
    await running.clickMenu('annotation');
    await see.track
      .getByRole('option', { name: /^Reference/ })
      .first()
      .waitFor();
    await see.track.getByRole('option', { name: /^T1.*(known as|novel)/ }).waitFor();
  });
});
