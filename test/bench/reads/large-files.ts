// The large inputs of the benchmarks. Each is made only if the folder lacks it.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { BamWriter } from '../../../examples/simulate-reads/bam-writer';
import { Random } from '../../../examples/simulate-reads/random';
import { sharedPath } from '../../data/shared';
import { PAIRS, SHAPE, simulateScenario } from './scenarios';

const READS_PER_GENE = 1000;
export const SIX_SAMPLES = ['A1', 'A2', 'A3', 'B1', 'B2', 'B3'].map((name) =>
  sharedPath(`data/samples/sim-human/${name}.bam`),
);

/** The index is written last, and so shows that the file is whole. */
function made(folder, name, make) {
  const bam = join(folder, `${name}.bam`);
  if (!existsSync(`${bam}.bai`)) make(bam);
  return bam;
}

/** Stands in for bases and qualities, and compresses about as well as they do. */
function filler() {
  const random = new Random(1);
  return Buffer.from(Uint8Array.from({ length: 1 << 20 }, () => [17, 18, 33, 34][random.between(0, 3)]));
}

export const mergedSamples = (folder) =>
  made(folder, 'merged', (bam) => {
    execFileSync('samtools', ['merge', '-f', '-o', bam, ...SIX_SAMPLES]);
    execFileSync('samtools', ['index', bam]);
  });

export const copiedSamples = (count, folder) =>
  Array.from({ length: count }, (_, index) =>
    made(folder, `copy-${index}`, (bam) =>
      ['', '.bai'].forEach((suffix) => copyFileSync(SIX_SAMPLES[index % 6] + suffix, bam + suffix)),
    ),
  );

export function manyGenes(pairs, folder) {
  const [name, reads] = [`genes-${pairs}`, 2 * pairs];
  const shape = { ...SHAPE, genes: reads / READS_PER_GENE };
  return made(folder, name, () =>
    simulateScenario({ name, reads, protocol: PAIRS, shape }, folder, 1, filler()),
  );
}

/** Pairs of 100 bases all over a mitochondrion. A third of the first mates are trimmed a little. */
export const oneLocus = (pairs, folder) =>
  made(folder, `locus-${pairs}`, (bam) => {
    const [starts, furthestMate] = [16_000, 300];
    const random = new Random(1);
    const writer = new BamWriter(bam, [{ name: 'chrM', length: 16_569 }]);
    const due = Array.from({ length: starts + furthestMate + 1 }, () => []);
    for (let start = 1, count = 0; start < due.length; start++) {
      for (const record of due[start].splice(0)) writer.add(record);
      for (; start <= starts && count < (pairs * start) / starts; count++) {
        const [name, mateStart] = [`r${count}`, start + random.between(20, furthestMate)];
        const bases = 100 - (random.chance(1 / 3) ? random.between(0, 11) : 0);
        writer.add({ name, flags: 99, sequence: 0, start, cigar: `${bases}M`, mateStart });
        due[mateStart].push({
          name,
          flags: 147,
          sequence: 0,
          start: mateStart,
          cigar: '100M',
          mateStart: start,
        });
      }
    }
    writer.close();
  });
