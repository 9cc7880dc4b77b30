// npm run package               installers for this system, in release/
// npm run package -- --dir [TO] an unpacked folder to test, which alone may use the fallback runtime
import { execSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT, announceFallback, findElectron } from './electron-runtime.js';

async function main() {
  const { values, positionals } = parseArgs({
    options: { dir: { type: 'boolean' } },
    allowPositionals: true,
  });
  const runtime = findElectron();
  if (!runtime.official && !values.dir) {
    throw new Error(
      `Refusing to make a release on the fallback runtime: Electron ${runtime.version} gets no security fixes. ` +
        'Fetch the official one with "npx install-electron", or make a folder to test with "npm run package -- --dir".',
    );
  }
  announceFallback(runtime);
  execSync('npm run --silent build:app', { cwd: ROOT, stdio: 'inherit' });

  const { build } = await import('electron-builder');
  const output = runtime.official ? 'release' : 'release/not-for-release';
  await build({
    projectDir: ROOT,
    dir: values.dir,
    publish: 'never',
    config: {
      extends: join(ROOT, 'build/electron-builder.yml'),
      directories: { output: positionals[0] ? resolve(process.env.INIT_CWD ?? '', positionals[0]) : output },
      ...(!runtime.official && { electronDist: runtime.dist, electronVersion: runtime.version }),
    },
  });
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
