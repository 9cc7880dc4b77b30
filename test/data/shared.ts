import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from '../../build/electron-runtime.js';

/** A file of the public data, which lies beside the checkout. A test that needs a missing one fails. */
export function sharedPath(...parts: string[]) {
  const path = join(resolve(ROOT, '../shared'), ...parts);
  if (!existsSync(path))
    throw new Error(`${path} is missing. The data tests need shared/ beside the checkout.`);
  return path;
}

export const readsFile = (name: string) => sharedPath(`data/reads/${name}`);
