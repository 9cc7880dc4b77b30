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

test('takes any name after --, and survives a faulty URL', () => {
  const odd = ['-1 h.graph', 'TGF-β run 2.graph'];
  const paths = odd.map((name) => resolve(folder, name));
  expect(launchPaths(['electron', '.', '--x', '--', ...odd], folder, true)).toEqual(paths);
  expect(launchPaths(['sluice', ...paths.map((path) => pathToFileURL(path).href)], folder, false)).toEqual(
    paths,
  );
  expect(launchPaths(['sluice', 'file:///100%.graph'], folder, false)).toEqual([
    expect.stringContaining('100%.graph'),
  ]);
});
