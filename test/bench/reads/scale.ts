// Time and peak memory of the whole command on whole libraries, and on several samples.
import { join } from 'node:path';
import { sharedPath } from '../../data/shared';
import { median, timedSluice } from '../timed';
import { copiedSamples, manyGenes, mergedSamples, oneLocus } from './large-files';
import { stringtie } from './stringtie';

const sample = (path) => sharedPath('data/samples', path);
const inSeconds = (seconds) => `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;

function timedStringtie(args) {
  const started = performance.now();
  return { seconds: stringtie(args) === undefined ? NaN : (performance.now() - started) / 1000 };
}

/** Without `peerFlags`, StringTie is not run. */
function rowOf(name, folder, runs, inputs, flags, peerFlags?) {
  // In turn, so that a slow spell of the machine falls on both.
  const turns = Array.from({ length: runs }, () => [
    timedSluice(['decompose', ...inputs, ...flags, '-o', join(folder, 'sluice.gtf')]),
    peerFlags && timedStringtie([...inputs, ...peerFlags, '-p', '2', '-o', join(folder, 'stringtie.gtf')]),
  ]);
  const ours = median(turns.map(([own]) => own));
  const peer = peerFlags && median(turns.map(([, theirs]) => theirs));
  return {
    Input: name,
    Sluice: inSeconds(ours.seconds),
    Processor: inSeconds(ours.cpuSeconds),
    'Peak memory': `${Math.round(ours.megabytes)} MB`,
    ...(peer && {
      StringTie: Number.isNaN(peer.seconds) ? 'not installed' : inSeconds(peer.seconds),
      Ratio: `${(ours.seconds / peer.seconds).toFixed(2)}×`,
    }),
  };
}

export const libraryRows = (folder) => [
  rowOf("sim-human's six samples merged, 1.2 million pairs", folder, 9, [mergedSamples(folder)], [], []),
  rowOf('10 million pairs over 20,000 genes', folder, 3, [manyGenes(1e7, folder)], [], []),
  rowOf('sim-human/ont', folder, 9, [sample('sim-human/ont.bam')], [], ['-L']),
  rowOf(
    'pacbio-pbmc, with `--certainty`',
    folder,
    3,
    [sample('pacbio-pbmc/reads.bam')],
    ['--certainty'],
    ['-L'],
  ),
];

export const otherRows = (folder) => [
  rowOf('10 million pairs on one locus', folder, 1, [oneLocus(1e7, folder)], []),
  rowOf(
    '30 kb of the 20,000 genes, by the index',
    folder,
    3,
    [manyGenes(1e7, folder)],
    ['--region', 'sim1:5,000,000-5,030,000'],
  ),
];

export const sampleRows = (folder) => [
  ...[1, 6, 60].map((count) =>
    rowOf(`${count} of sim-human, 200,000 pairs each`, folder, 1, copiedSamples(count, folder), []),
  ),
  ...['TARDBP', 'MTOR'].map((gene) =>
    rowOf(
      `${gene} in airway-8, by the indexes`,
      folder,
      3,
      [sample('airway-8/samples.csv')],
      ['--annotation', sample('airway-8/ref.gtf.gz'), '--gene', gene],
    ),
  ),
];
