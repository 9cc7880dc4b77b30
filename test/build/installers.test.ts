// The installers, made from or worked out for a stand-in app, so that nothing is downloaded.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, Platform } from 'electron-builder';
import { describe, expect, it } from 'vitest';
import { buildDeb, canBuildDeb } from '../../build/deb.js';
import { ROOT } from '../../build/electron-runtime.js';
import { readSettings, SETTINGS_FILE } from '../../build/package-settings.js';
import { scratchFolder } from '../setup/scratch';

/** From index.theme of hicolor-icon-theme 0.17. */
const HICOLOR_SIZES = [16, 22, 24, 32, 36, 48, 64, 72, 96, 128, 192, 256, 512];
const settings = await readSettings();

function standInApp() {
  const app = join(scratchFolder(), 'app');
  mkdirSync(join(app, 'resources'), { recursive: true, mode: 0o700 });
  for (const name of ['sluice-desktop', 'chrome-sandbox'])
    writeFileSync(join(app, name), '', { mode: 0o700 });
  writeFileSync(join(app, 'resources/app.asar'), 'app', { mode: 0o600 });
  return app;
}

it('every Linux icon has the size in its name, which hicolor lists', () => {
  const folder = join(ROOT, settings.config.linux.icon);
  const names = readdirSync(folder);
  expect(names).toContain('48x48.png'); // The one size that the icon theme specification asks for.
  for (const name of names) {
    const png = readFileSync(join(folder, name));
    const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
    expect([name, width]).toEqual([`${width}x${height}.png`, height]);
    expect(HICOLOR_SIZES).toContain(width);
  }
});

it('macOS gets a disk image for each architecture, under its own name', () => {
  expect(settings.config.mac.target).toEqual([{ target: 'dmg', arch: ['arm64', 'x64'] }]);
  expect(settings.config.artifactName).toContain('${arch}');
});

it.runIf(process.platform === 'linux')("the AppImage's menu entry leaves the sandbox on", async () => {
  const entries = [];
  await build({
    projectDir: ROOT,
    targets: Platform.LINUX.createTarget('AppImage'),
    prepackaged: standInApp(),
    publish: 'never',
    config: { extends: SETTINGS_FILE, directories: { output: scratchFolder() } },
    // Returning true stops it before it needs its tools.
    effectiveOptionComputed: async ({ desktop }) => (entries.push(desktop), true),
  });
  expect(entries).toEqual([expect.stringContaining('\nExec=AppRun %U\n')]);
});

describe.runIf(canBuildDeb())('the deb', () => {
  const dpkgDeb = (...options) => execFileSync('dpkg-deb', options, { encoding: 'utf8' });
  const make = (metadata = {}) =>
    buildDeb(standInApp(), scratchFolder(), { ...settings, metadata: { ...settings.metadata, ...metadata } });
  const listing = (deb) =>
    dpkgDeb('--contents', deb)
      .trim()
      .split('\n')
      .map((line) => line.split(/ +/))
      .map(([mode, owner, , , , path]) => ({ mode, owner, path: path.slice(1) }));

  it("shares neither its name nor a file with Debian's sluice", () => {
    const deb = make();
    expect(dpkgDeb('--field', deb, 'Package')).toBe('sluice-desktop\n');
    expect(dpkgDeb('--field', deb)).not.toMatch(/^(Provides|Conflicts|Replaces):/m);
    // That package has /usr/bin/sluice, /usr/share/doc/sluice, and a manual page and completions of that name.
    const shared = listing(deb).filter(({ path }) => !path.endsWith('/') && !path.startsWith('/opt/Sluice/'));
    expect(shared.map(({ path }) => path)).toContain('/usr/bin/sluice-desktop');
    expect(shared.filter(({ path }) => !path.includes('/sluice-desktop'))).toEqual([]);
  });

  it('has an address only if the project does', () => {
    expect(dpkgDeb('--field', make({ homepage: undefined }))).not.toMatch(/Homepage|:\/\/|@/);
    const homepage = 'https://example.org/sluice';
    expect(dpkgDeb('--field', make({ homepage }), 'Homepage')).toBe(`${homepage}\n`);
  });

  it('sorts a preview before its release', () => {
    expect(dpkgDeb('--field', make({ version: '1.0.0-beta.1' }), 'Version')).toBe('1.0.0~beta.1\n');
  });

  it("can be run by every user, with the sandbox's helper alone set to run as root", () => {
    const entries = listing(make());
    const withMode = (wanted) => entries.filter(({ mode }) => mode === wanted).map(({ path }) => path);
    expect(new Set(entries.map(({ owner }) => owner))).toEqual(new Set(['root/root']));
    expect(withMode('-rwsr-xr-x')).toEqual(['/opt/Sluice/chrome-sandbox']);
    expect(withMode('-rwxr-xr-x')).toEqual(['/opt/Sluice/sluice-desktop']);
    expect(withMode('-rw-r--r--')).toContain('/opt/Sluice/resources/app.asar');
    expect(withMode('drwxr-xr-x')).toEqual(
      entries.map(({ path }) => path).filter((path) => path.endsWith('/')),
    );
  });

  it('has a menu entry with an icon, which opens projects and graphs', () => {
    const root = scratchFolder();
    dpkgDeb('--extract', make(), root);
    const read = (path) => readFileSync(join(root, 'usr/share', path), 'latin1');
    expect(read('applications/sluice-desktop.desktop').split('\n')).toEqual(
      expect.arrayContaining([
        'Exec=/opt/Sluice/sluice-desktop %U',
        'Icon=sluice-desktop',
        'MimeType=application/x-sluice-project;text/x-splice-graph;',
      ]),
    );
    expect(read('icons/hicolor/48x48/apps/sluice-desktop.png')).toContain('PNG');
    expect(read('mime/packages/sluice-desktop.xml')).toMatch(
      /x-sluice-project.*\*\.sluice.*\n.*x-splice-graph.*\*\.graph/,
    );
  });
});
