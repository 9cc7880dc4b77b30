// The Linux app as its deb installs it, away from the checkout: its workers, page and examples must all come from the package.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { buildDeb } from '../../build/deb.js';
import { ROOT } from '../../build/electron-runtime.js';
import { readSettings } from '../../build/package-settings.js';
import { launchApp, type RunningApp } from '../e2e/harness';

const output = mkdtempSync(join(tmpdir(), 'sluice-package-'));
const installed = join(output, 'installed/opt/Sluice');
const eventually = (read) => expect.poll(read, { timeout: 60_000 });
let running: RunningApp;

beforeAll(async () => {
  const env = { ...process.env, NODE_ENV: 'production' };
  execFileSync('npm', ['run', 'package', '--', '--dir', output], { cwd: ROOT, env, encoding: 'utf8' });
  const deb = buildDeb(join(output, 'linux-unpacked'), output, await readSettings(), 'none');
  execFileSync('dpkg-deb', ['--extract', deb, join(output, 'installed')]);
  running = await launchApp({ executable: join(installed, 'sluice-desktop') });
});

afterAll(async () => {
  await running?.close();
  rmSync(output, { recursive: true, force: true });
});

const text = () => running.page.locator('body').innerText();

it('runs from its archive, which holds the bundles and no sources', async () => {
  const { packaged, path, files } = await running.app.evaluate(({ app }) => {
    const { readdirSync } = process.mainModule.require('node:fs');
    const path = app.getAppPath();
    return { packaged: app.isPackaged, path, files: [...readdirSync(path), ...readdirSync(`${path}/out`)] };
  });
  expect([packaged, path]).toEqual([true, join(installed, 'resources/app.asar')]);
  expect(files.sort()).toEqual(['LICENSE', 'main', 'out', 'package.json', 'preload', 'renderer']);
});

it.each([
  ['example-graphs', /example\.graph[^]*SIM-SHOWCASE[^]*proved minimum/],
  ['example-reads', /example\.bam[^]*sim1:[^]*1 transcript, estimated from \d+ reads/],
])('opens the bundled %s and solves a gene', async (menuItem, shown) => {
  await running.clickMenu(menuItem);
  await eventually(text).toMatch(shown);
});

it('loads HiGHS from its archive', async () => {
  // The flow at the middles of these intervals has three paths, and only HiGHS finds that two will do.
  const edges = [
    's a 8 12',
    'a m 8 12',
    's b 18 22',
    'b m 18 22',
    'm c 10 14',
    'c t 10 14',
    'm d 16 20',
    'd t 16 20',
  ];
  writeFileSync(join(running.folder, 'ranges.graph'), `# name = RANGES\n${edges.join('\n')}\n`);
  expect(await running.launchAgain(['ranges.graph'])).toBe(0);
  await eventually(text).toMatch(/RANGES[^]*2 transcripts, proved minimum within the intervals/);
});

it('takes a file from a second launch, solves it and exports it', async () => {
  const { page, folder, dialogs, errors } = running;
  const edges = ['chr1:1-50 chr1:101-150 7', 'chr1:101-150 chr1:201-250 7', 'chr1:1-50 chr1:201-250 3'];
  writeFileSync(join(folder, 'my gene.graph'), `# graph number = 0 name = HANDED\n${edges.join('\n')}\n`);
  expect(await running.launchAgain(['my gene.graph'])).toBe(0);
  await eventually(text).toMatch(/HANDED[^]*2 transcripts, proved minimum/);

  const gtf = join(folder, 'out.gtf');
  await dialogs.answerSave(gtf);
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByRole('button', { name: 'Export…' }).click();
  await eventually(() => existsSync(gtf)).toBe(true);
  const rows = readFileSync(gtf, 'utf8')
    .split('\n')
    .map((line) => line.split('\t'));
  expect(rows.filter((row) => row[2] === 'exon').map((row) => row[3])).toEqual([
    '1',
    '101',
    '201',
    '1',
    '201',
  ]);
  expect(errors).toEqual([]);
});
