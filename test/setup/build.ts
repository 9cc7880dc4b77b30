import { execSync } from 'node:child_process';
import { ROOT } from '../../build/electron-runtime.js';

/** Runs a build script once per test run, however many projects need it. SLUICE_PREBUILT=1 trusts out/. */
export function buildOnce(script: string) {
  // Each project loads its own copy of this module, so the record is kept in the environment.
  const built = process.env.SLUICE_BUILT?.split(' ') ?? [];
  if (process.env.SLUICE_PREBUILT || built.includes(script)) return;
  const env = { ...process.env, NODE_ENV: 'production' };
  execSync(`npm run --silent ${script}`, { cwd: ROOT, env, stdio: 'inherit' });
  process.env.SLUICE_BUILT = [...built, script].join(' ');
}
