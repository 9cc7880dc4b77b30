// Opens the built app on whichever Electron can be had: npm start [-- FILE]
import { spawnSync } from 'node:child_process';
import {
  ROOT,
  announceFallback,
  electronEnvironment,
  findElectron,
  hasDisplay,
  sandboxSwitches,
} from './electron-runtime.js';

if (!hasDisplay()) {
  console.error(
    'There is no display, so the window cannot open. The command line needs none. To decompose the example:\n\n' +
      '  node out/cli/sluice.cjs decompose examples/example.graph -o example.gtf\n',
  );
  process.exit(1);
}

try {
  const runtime = findElectron();
  announceFallback(runtime);
  const { status, error } = spawnSync(
    runtime.executable,
    [ROOT, ...sandboxSwitches(), ...process.argv.slice(2)],
    {
      // npm moves to the project's folder; a relative path means the one that the user is in.
      cwd: process.env.INIT_CWD,
      env: electronEnvironment(runtime),
      stdio: 'inherit',
    },
  );
  if (error) throw error;
  process.exitCode = status ?? 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
