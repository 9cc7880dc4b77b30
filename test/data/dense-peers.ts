import { readFileSync } from 'node:fs';
import { sharedPath } from './shared';

/** Per dense graph, the paths that were planted in it, and the number that Catfish finds. */
export function peersOfDense() {
  const [, ...rows] = readFileSync(sharedPath('data/hard/dense.tsv'), 'utf8').trim().split('\n');
  return rows.map((row) => row.split('\t').map(Number)).map(([, planted, catfish]) => ({ planted, catfish }));
}
