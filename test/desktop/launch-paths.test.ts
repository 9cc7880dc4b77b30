import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { launchPaths } from '../../src-main/desktop/launch-paths';

const folder = resolve('data');
const file = resolve(folder, 'my genes.graph');

test('finds files among switches, in a checkout and in a package', () => {
  expect(launchPaths(['electron', '--no-sandbox', '.', 'my genes.graph'], folder, true)).toEqual([file]);
  expect(launchPaths(['electron', '-r', 'loader.js', '.'], folder, true)).toEqual([]);
  expect(launchPaths(['sluice', '-psn_0_1', file], resolve('elsewhere'), false)).toEqual([file]);
  expect(launchPaths(['sluice', pathToFileURL(file).href], folder, false)).toEqual([file]);
});
