// Looks at the graph and track panes of the real window as a user would: by their words and their pixels.
import { expect } from 'vitest';
import { colourOfSlot } from '../../src-core/figure/gene/colours';
import { PALETTES } from '../../src-core/figure/drawing/palette';
import type { RunningApp } from './harness';

const KNOWN_COLOURS = [colourOfSlot(0), colourOfSlot(1), ...Object.values(PALETTES).flatMap(Object.values)];

/** Sigma's shaders move a colour by a step or so. */
function nameColour(channels: number[]) {
  const isNear = (colour) =>
    channels.every((value, i) => Math.abs(value - parseInt(colour.substr(1 + 2 * i, 2), 16)) <= 2);
  return KNOWN_COLOURS.find(isNear) ?? `rgb(${channels})`;
}

export function drawingOf({ app, page }: RunningApp) {
  const graph = page.getByRole('region', { name: 'Splice graph' });
  const track = page.getByRole('region', { name: 'Transcripts' });
  const exactly = (text: string) => new RegExp(`^${text}$`);
  const exon = (label: string) => graph.locator('.marks text').filter({ hasText: exactly(label) });
  const count = (text: string) => graph.locator('.counts text').filter({ hasText: exactly(text) });

  async function middleOf(locator) {
    const { x, y, width, height } = await locator.first().boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** The colours on the screen at these points, as `#rrggbb`. */
  async function coloursAt(points: { x: number; y: number }[]) {
    const found = await app.evaluate(async ({ BrowserWindow }, points) => {
      const [window] = BrowserWindow.getAllWindows();
      const image = await window.webContents.capturePage();
      const pixels = image.toBitmap();
      const { width, height } = image.getSize();
      const row = Math.round(Math.sqrt(((pixels.length / 4) * width) / height));
      const scale = row / window.getContentSize()[0];
      return points.map(({ x, y }) => {
        const at = 4 * (Math.floor(y * scale) * row + Math.floor(x * scale));
        return [pixels[at + 2], pixels[at + 1], pixels[at]];
      });
    }, points);
    return found.map(nameColour);
  }

  return {
    graph,
    track,
    stage: graph.getByRole('application'),
    rows: track.getByRole('option'),
    exon,
    count,
    middleOf,
    coloursAt,
    counts: () => graph.locator('.counts text').allTextContents(),
    /** The colour of each exon's box, just over its name. */
    async fills(...labels: string[]) {
      const middles = await Promise.all(labels.map((label) => middleOf(exon(label))));
      return coloursAt(middles.map(({ x, y }) => ({ x, y: y - 9 })));
    },
    async pointAt(locator) {
      const { x, y } = await middleOf(locator);
      await page.mouse.move(x, y);
    },
    async clickOn(locator) {
      const { x, y } = await middleOf(locator);
      await page.mouse.click(x, y);
    },
    async openGene(id: string) {
      await page.getByRole('searchbox').fill(id);
      await page.getByRole('listbox', { name: 'Genes' }).getByRole('option', { name: id }).first().click();
      await page.getByRole('heading', { name: id }).waitFor();
      const status = page.getByRole('status', { name: 'Gene status' });
      await expect.poll(() => status.getAttribute('aria-busy')).not.toBe('true');
    },
  };
}

const [A, B, C] = ['chr1:1001-1100', 'chr1:5001-5050', 'chr1:9001-9300'];
const run = (exons: number, count: number) =>
  Array.from({ length: exons + 1 }, (_, node) => `${node} ${node + 1} ${count}`).join('\n');
const cassette = (strand: string) =>
  [`s ${A} 40`, `${A} ${B} 30`, `${B} ${C} 30`, `${A} ${C} 10`, `${C} t 40`]
    .join('\n')
    .replace(/(-\d+)/g, `$1:${strand}`);

export const MARKUP_NAME = '<b>A&B</b>';

/** A graph file with one gene for each thing that a drawing can show. */
export const GENES = Object.entries({
  CASSETTE: cassette('+'),
  MINUS: cassette('-'),
  ELEVEN: run(11, 5),
  EIGHTEEN: run(18, 5),
  LONG: `${run(60, 1234)}\n`.replace('30 31 1234\n31 32 1234', '30 31 1200\n31 32 1200\n30 32 34'),
  NOISY: '0 1 9\n1 2 7\n2 3 9',
  TIED: '0 1 10\n1 2 5\n2 3 5\n1 3 5\n3 4 5\n4 5 5\n3 5 5\n5 6 10',
  CLASH: '0 1 6\n1 2 3\n1 3 3\n2 3 3\n3 4 1\n3 5 5\n4 5 1\n5 6 6\nsubpaths\n2 3 4 1\n1 3 4 1',
  [MARKUP_NAME]: '0 <i>x 4\n<i>x y 4\ny 3 4',
})
  .map(([name, body], number) => `# graph number = ${number} name = ${name}\n${body}\n`)
  .join('');
