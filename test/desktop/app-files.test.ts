import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serveAppFile } from '../../src-main/desktop/app-files';
import { scratchFolder } from '../setup/scratch';

test("serves the app's folder and nothing beside it", async () => {
  const folder = join(scratchFolder(), 'app');
  mkdirSync(folder);
  writeFileSync(join(folder, 'index.html'), 'page');
  writeFileSync(`${folder}-private.txt`, 'private');
  const page = await serveAppFile(folder, 'sluice://app/index.html');
  expect(await page.text()).toBe('page');
  expect(page.headers.get('Content-Security-Policy')).toContain("default-src 'none'");
  for (const path of ['../app-private.txt', '..%2Fapp-private.txt', '..%5Capp-private.txt', '%', '%00', '']) {
    expect((await serveAppFile(folder, `sluice://app/${path}`)).ok).toBe(false);
  }
});
