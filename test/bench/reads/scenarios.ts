import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { annotationText, type GenomeShape, inventGenes } from '../../../examples/simulate-reads/gene-models';
import type { LibraryBias } from '../../../examples/simulate-reads/library-bias';
import { Random } from '../../../examples/simulate-reads/random';
import type { Protocol } from '../../../examples/simulate-reads/sequencing';
import { simulateBam } from '../../../examples/simulate-reads/simulate';

export interface Scenario {
  name: string;
  reads: number;
  protocol: Protocol;
  shape: GenomeShape;
}

export const SHAPE: GenomeShape = {
  genes: 200,
  maxIsoforms: 6,
  geneSpread: 1,
  isoformSpread: 1,
  overlapping: 0.1,
};
const TANGLED = { ...SHAPE, genes: 60, maxIsoforms: 16 };

export const PAIRS = {
  type: 'short',
  readLength: 100,
  fragmentLength: 280,
  paired: true,
  stranded: false,
  unevenness: 0.4,
  noise: 0.05,
  strandTags: true,
} satisfies Protocol;
export const NANOPORE = {
  type: 'long',
  errorRate: 0.05,
  reach: 1500,
  noise: 0.05,
  strandTags: true,
} satisfies Protocol;

/** Set so that `npm run bench:reads -- coverage` gives figures in the middle of those of real libraries. */
export const USUAL_BIAS: LibraryBias = {
  priming: 2.7,
  patches: 0.5,
  waves: 0.5,
  threePrime: 1.2,
  unspliced: 0.0005,
  partlySpliced: 0.004,
};
export const BIASED_PAIRS = {
  type: 'short',
  readLength: 75,
  fragmentLength: 200,
  paired: true,
  stranded: false,
  bias: USUAL_BIAS,
  noise: 0.02,
  strandTags: true,
} satisfies Protocol;

/** A scenario's seed is its place here, so new ones go last. */
export const SCENARIOS: Scenario[] = [
  { name: 'pairs', reads: 200_000, protocol: PAIRS, shape: SHAPE },
  { name: 'pairs-shallow', reads: 40_000, protocol: PAIRS, shape: SHAPE },
  { name: 'pairs-tangled', reads: 200_000, protocol: PAIRS, shape: TANGLED },
  {
    name: 'pairs-noisy-stranded',
    reads: 300_000,
    protocol: { ...PAIRS, readLength: 150, stranded: true, unevenness: 0.9, noise: 0.2 },
    shape: { ...SHAPE, genes: 100 },
  },
  {
    name: 'single-50',
    reads: 200_000,
    protocol: { ...PAIRS, readLength: 50, fragmentLength: 200, paired: false },
    shape: SHAPE,
  },
  { name: 'nanopore', reads: 30_000, protocol: NANOPORE, shape: SHAPE },
  { name: 'nanopore-shallow', reads: 5_000, protocol: NANOPORE, shape: SHAPE },
  {
    name: 'nanopore-degraded',
    reads: 30_000,
    protocol: { ...NANOPORE, errorRate: 0.08, reach: 600, noise: 0.15 },
    shape: TANGLED,
  },
  { name: 'hifi', reads: 30_000, protocol: { ...NANOPORE, errorRate: 0.002, reach: 4000 }, shape: TANGLED },
  { name: 'biased-pairs', reads: 200_000, protocol: BIASED_PAIRS, shape: SHAPE },
  {
    name: 'biased-single',
    reads: 200_000,
    protocol: { ...BIASED_PAIRS, readLength: 100, paired: false },
    shape: SHAPE,
  },
  { name: 'biased-deep', reads: 1_500_000, protocol: BIASED_PAIRS, shape: { ...SHAPE, genes: 100 } },
  {
    name: 'biased-harsh',
    reads: 400_000,
    protocol: {
      ...BIASED_PAIRS,
      bias: {
        priming: 4.5,
        patches: 0.75,
        waves: 0.55,
        threePrime: 1.9,
        unspliced: 0.007,
        partlySpliced: 0.001,
      },
    },
    shape: SHAPE,
  },
];

/** Writes the scenario's reads and its true transcripts into a folder. */
export function simulateScenario(
  { name, reads, protocol, shape }: Scenario,
  folder: string,
  seed: number,
  filler?: Buffer,
) {
  const random = new Random(seed);
  const genes = inventGenes(shape, random);
  const [bam, truth] = [join(folder, `${name}.bam`), join(folder, `${name}.gtf`)];
  writeFileSync(truth, annotationText(genes));
  simulateBam(bam, genes, { reads, protocol, filler }, random);
  return { bam, truth };
}
