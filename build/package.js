// npm run package               installers for this system, in release/
// npm run package -- --dir [TO] an unpacked folder to test, which alone may use the fallback runtime
import { execSync } from 'node:child_process';
import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildDeb, canBuildDeb } from './deb.js';
import { ROOT, announceFallback, findElectron } from './electron-runtime.js';
import { readSettings, SETTINGS_FILE } from './package-settings.js';
import { proxyVariables } from './proxy.js';

async function main() {
  const { values, positionals } = parseArgs({
    options: { dir: { type: 'boolean' } },
    allowPositionals: true,
  });
  const runtime = findElectron();
  if (!runtime.official && !values.dir) {
    throw new Error(
      `Refusing to make a release on the fallback runtime: Electron ${runtime.version} gets no security fixes. ` +
        'Fetch the official one with "SLUICE_ELECTRON=official npm run package", or make a folder to test with "npm run package -- --dir".',
    );
  }
  announceFallback(runtime);
  execSync('npm run --silent build:app', { cwd: ROOT, stdio: 'inherit' });

  // electron-builder downloads Electron and its own tools, and knows nothing of npm's proxy.
  Object.assign(process.env, proxyVariables(process.env));
  const { build } = await import('electron-builder');
  const output = runtime.official ? 'release' : 'release/not-for-release';
  let appFolder;
  await build({
    projectDir: ROOT,
    dir: values.dir,
    publish: 'never',
    config: {
      extends: SETTINGS_FILE,
      afterPack: ({ appOutDir }) => void (appFolder = appOutDir),
      directories: { output: positionals[0] ? resolve(process.env.INIT_CWD ?? '', positionals[0]) : output },
      ...(!runtime.official && { electronDist: runtime.dist, electronVersion: runtime.version }),
    },
  });
  if (values.dir || process.platform !== 'linux') return;
  if (canBuildDeb()) console.error(`Made ${buildDeb(appFolder, dirname(appFolder), await readSettings())}`);
  else console.error('No deb was made, because dpkg-deb is not installed.');
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
