import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PALETTES } from '../../src-core/figure/drawing/palette';
import { colourOfSlot } from '../../src-core/figure/gene/colours';
import { drawingOf, GENES } from './drawing';
import { launchApp } from './harness';

const { exon, faded } = PALETTES.light;
const [first, second] = [colourOfSlot(0), colourOfSlot(1)];
let running, see, notice;

beforeAll(async () => {
  running = await launchApp();
  see = drawingOf(running);
  notice = see.graph.getByText('The graphics driver has stopped');
  await running.clickMenu('theme-light');
  writeFileSync(join(running.folder, 'genes.graph'), GENES);
  await running.dialogs.answerOpen(join(running.folder, 'genes.graph'));
  await running.clickMenu('open');
});
afterAll(() => running?.close());

const fills = () => expect.poll(() => see.fills('1', '2', '3'));

test('the graph is drawn while its context is lost, and by Sigma again once it is back', async () => {
  await see.openGene('ELEVEN');
  const canvas = see.stage.locator('canvas').first();
  const control = await canvas.evaluateHandle((canvas) =>
    canvas.getContext('webgl2').getExtension('WEBGL_lose_context'),
  );
  await control.evaluate((control) => control.loseContext());
  await notice.waitFor();
  await see.openGene('CASSETTE');
  await fills().toEqual([exon, first, exon]);

  await control.evaluate((control) => control.restoreContext());
  await notice.waitFor({ state: 'detached' });
  expect(await canvas.isVisible()).toBe(true);
  await fills().toEqual([exon, first, exon]);
  expect(running.errors).toEqual([]);
});

test('the graph outlives a GPU process that keeps dying', async () => {
  await see.openGene('CASSETTE');
  const gpuProcess = () =>
    running.app.evaluate(({ app }) => app.getAppMetrics().find(({ type }) => type === 'GPU')?.pid);
  const killGpuProcess = async () => {
    await expect.poll(gpuProcess).toBeGreaterThan(0);
    const id = await gpuProcess();
    process.kill(id, 'SIGKILL');
    await expect.poll(gpuProcess).not.toBe(id);
  };
  const events = await see.stage
    .locator('canvas')
    .first()
    .evaluateHandle((canvas) => {
      const events = [];
      for (const name of ['webglcontextlost', 'webglcontextrestored']) {
        canvas.addEventListener(name, () => events.push(name));
      }
      return events;
    });

  // Chromium gives the context back once, and then holds it to blame.
  await killGpuProcess();
  await expect.poll(() => events.jsonValue()).toContain('webglcontextrestored');
  await notice.waitFor({ state: 'detached' });
  await fills().toEqual([exon, first, exon]);
  await killGpuProcess();
  await notice.waitFor();
  await fills().toEqual([exon, first, exon]);
  await see.rows.nth(1).click();
  await fills().toEqual([second, faded, second]);
  expect(running.errors).toEqual([]);
});
