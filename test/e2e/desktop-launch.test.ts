import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { skip } from '../workspace/graphs';
import { launchDriven } from './desktop-driver';

let sluice;

// As an AppImage's launcher starts it where the system forbids user namespaces.
beforeAll(async () => {
  sluice = await launchDriven({ env: { APPIMAGE: 'Sluice.AppImage' }, switches: ['--no-sandbox'] });
});
afterAll(() => sluice?.close());

test.runIf(process.platform === 'linux')('an AppImage says when it runs without the sandbox', () =>
  sluice.shows("without Chromium's sandbox"),
);

test.each([
  ['TGF-β run 2.graph', (name) => [name]],
  ['肝 臓 🧬.graph', (_, path) => [pathToFileURL(path).href]],
  ['-1 h.graph', (name) => ['--', name]],
])('a second launch hands over %s', async (name, argumentsFor) => {
  expect(await sluice.launchAgain(argumentsFor(name, sluice.write(name, skip('HANDED'))))).toBe(0);
  await sluice.opened(name);
});

test('a second launch hands over hundreds of files from a folder with such a name', async () => {
  const folder = 'Δ mutants, second batch';
  mkdirSync(join(sluice.folder, folder));
  const names = Array.from({ length: 300 }, (_, i) => join(folder, `sample ${i}.graph`));
  for (const name of names) sluice.write(name, skip('MANY'));
  expect(await sluice.launchAgain(names)).toBe(0);
  await sluice.opened('sample 0.graph');
  await sluice.shows('sample 299.graph');
});
