import { DEFAULT_THRESHOLDS } from '../../src-core/model/thresholds';
import { CASSETTE_EXONS, geneOf, placed } from './genes';

export const INTRONS = { first: [1101, 5000], second: [5051, 9000], skipping: [1101, 9000] };

export const FULL = {
  weight: 30,
  path: [0, 1, 2, 3, 4],
  confidence: 0.934,
  reads: 39.6,
  shareRange: [0.604, 0.812],
  reasons: [{ kind: 'whole-reads', reads: 12 }],
};
export const SKIPPING = {
  weight: 8,
  path: [0, 1, 3, 4],
  confidence: 0.55,
  reads: 6,
  shareRange: [0.1, 0.3],
  reasons: [{ kind: 'annotated' }, { kind: 'thin-junction', intron: INTRONS.skipping, reads: 0 }],
};
export const PIECE = {
  weight: 2,
  path: [0, 2, 3, 4],
  confidence: 0.1,
  reads: 2.4,
  shareRange: [0, 0.11],
  reasons: [{ kind: 'piece' }],
};

/** A cassette exon as if from reads. No read skips it, and the third transcript is below the limit on confidence. */
export function estimatedGene(estimate = {}, strand = '+') {
  const transcripts = [FULL, SKIPPING, PIECE];
  const gene = placed(geneOf(transcripts.map(({ weight, path }) => [weight, path])), CASSETTE_EXONS, strand);
  const reads = { '1 2': 21, '2 3': 27, '1 3': 0 };
  const junctionAt = ([start, end], reads) => ({ start, end, reads, known: true });
  return {
    ...gene,
    counts: gene.from.map((from, edge) => reads[`${from} ${gene.to[edge]}`] ?? null),
    estimate: { model: 'reads', status: 'converged', minConfidence: 0.3, transcripts, ...estimate },
    evidence: {
      readType: 'long',
      fragmentLength: 400,
      fragmentSpread: 50,
      thresholds: DEFAULT_THRESHOLDS.long,
      coverage: { start: 1001, lengths: [100, 3900, 50, 3950, 300], depths: [21, 0, 36, 0, 27] },
      junctions: [
        junctionAt(INTRONS.first, 21),
        junctionAt(INTRONS.skipping, 0),
        junctionAt(INTRONS.second, 27),
      ],
      chains: [
        { blocks: CASSETTE_EXONS.flat(), reads: 12 },
        { blocks: CASSETTE_EXONS.slice(0, 2).flat(), reads: 9 },
        { blocks: CASSETTE_EXONS.slice(1).flat(), reads: 15 },
      ],
    },
  };
}
