// Writes switch/, a simulated experiment of two controls and two treated samples: npx tsx examples/make-example-samples.ts
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { annotationText, inventGenes } from './simulate-reads/gene-models';
import { Random } from './simulate-reads/random';
import { replicateOf, withSwitch } from './simulate-reads/replicates';
import { simulateBam } from './simulate-reads/simulate';

/** The one gene whose two commonest transcripts trade places in the treated samples. */
export const SWITCHED_GENE = 'SIM3';

export function makeExampleSamples(folder: string) {
  const random = new Random(14);
  const genes = inventGenes({ genes: 6, maxIsoforms: 3, geneSpread: 0.3, isoformSpread: 1, overlapping: 0 }, random);
  const groups = { control: genes, treated: genes.map((gene) => (gene.id === SWITCHED_GENE ? withSwitch(gene) : gene)) };
  const protocol = { type: 'short', readLength: 100, fragmentLength: 280, paired: true, stranded: true, unevenness: 0.2, noise: 0.01, strandTags: true } as const;
  mkdirSync(folder, { recursive: true });
  const rows = ['sample,file,group'];
  for (const [group, expressed] of Object.entries(groups)) {
    for (const name of [`${group}-1`, `${group}-2`]) {
      simulateBam(join(folder, `${name}.bam`), replicateOf(expressed, 0.1, random), { reads: 7000, protocol, compression: 9 }, random);
      rows.push(`${name},${name}.bam,${group}`);
    }
  }
  writeFileSync(join(folder, 'samples.csv'), `${rows.join('\n')}\n`);
  writeFileSync(join(folder, 'annotation.gtf'), annotationText(genes));
  return genes;
}

if (import.meta.url === pathToFileURL(process.argv[1]!).href) makeExampleSamples(join(dirname(fileURLToPath(import.meta.url)), 'switch'));
