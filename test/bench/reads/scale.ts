// Wall time and peak memory of the whole command on large simulated files.
import { join } from 'node:path';
import { Random } from '../../../examples/simulate-reads/random';
import { timedSluice } from '../timed';
import { PAIRS, SHAPE, simulateScenario } from './scenarios';
import { stringtie } from './stringtie';

const READS_PER_GENE = 1000;

/** In seconds, or `undefined` if it is not installed. */
function timeStringtie(args: string[]) {
  const started = performance.now();
  if (stringtie(args) === undefined) return undefined;
  return (performance.now() - started) / 1000;
}

/** Stands in for bases and qualities, and compresses about as well as they do. */
function filler(): Buffer {
  const random = new Random(1);
  return Buffer.from(Uint8Array.from({ length: 1 << 20 }, () => [17, 18, 33, 34][random.between(0, 3)]));
}

export function largeBam(reads: number, folder: string): string {
  const shape = { ...SHAPE, genes: reads / READS_PER_GENE };
  return simulateScenario({ name: 'large', reads, protocol: PAIRS, shape }, folder, 1, filler()).bam;
}

export function scaleRow(reads: number, bam: string, folder: string): Record<string, string> {
  const decompose = (...more: string[]) =>
    timedSluice(['decompose', bam, '-o', join(folder, 'sluice.gtf'), ...more]);
  const ours = decompose();
  const peer = timeStringtie([bam, '-p', '2', '-o', join(folder, 'stringtie.gtf')]);
  const region = decompose('--region', 'sim1:5,000,000-5,030,000');
  return {
    Reads: reads.toLocaleString('en'),
    Sluice: `${ours.seconds.toFixed(1)} s`,
    StringTie: peer ? `${peer.toFixed(1)} s` : 'not installed',
    Ratio: peer ? `${(ours.seconds / peer).toFixed(2)}×` : '',
    'Peak memory': `${Math.round(ours.megabytes)} MB`,
    'One region': `${region.seconds.toFixed(2)} s`,
  };
}
