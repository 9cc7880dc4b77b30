// Writes example.bam, its index and example.annotation.gtf, all simulated: npx tsx examples/make-example-bam.ts
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { annotationText, inventGenes } from './simulate-reads/gene-models';
import { Random } from './simulate-reads/random';
import { simulateBam } from './simulate-reads/simulate';

/** Returns the genes that the reads came from. */
export function makeExampleBam(folder: string) {
  const random = new Random(7);
  const genes = inventGenes({ genes: 12, maxIsoforms: 6, geneSpread: 0.5, isoformSpread: 0.8, overlapping: 0.2 }, random);
  // As in real data, some annotated transcripts are not expressed, and some expressed ones are not annotated.
  const without = (number: number) =>
    genes.map((gene) => ({ ...gene, transcripts: gene.transcripts.filter((_, index) => index !== number) }));
  const [expressed, annotated] = [without(3), without(2)];
  writeFileSync(join(folder, 'example.annotation.gtf'), annotationText(annotated));
  const protocol = { type: 'short', readLength: 100, fragmentLength: 280, paired: true, stranded: false, unevenness: 0.2, noise: 0.02, strandTags: true } as const;
  simulateBam(join(folder, 'example.bam'), expressed, { reads: 24_000, protocol, compression: 9 }, random);
  return expressed;
}

if (import.meta.url === pathToFileURL(process.argv[1]!).href) makeExampleBam(dirname(fileURLToPath(import.meta.url)));
