import { join } from 'node:path';
import { ROOT } from './electron-runtime.js';

export const SETTINGS_FILE = join(ROOT, 'build/electron-builder.yml');

/** The settings file as `config` and package.json as `metadata`, as electron-builder reads and checks them. */
export async function readSettings() {
  const { Packager } = await import('electron-builder');
  const packager = new Packager({ projectDir: ROOT, config: SETTINGS_FILE });
  await packager.validateConfig();
  return { config: packager.config, metadata: packager.metadata };
}
