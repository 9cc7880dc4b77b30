import type { Constraint } from './constraint';
import type { Estimate } from './estimate';
import type { GeneEvidence } from './evidence';
import type { GeneGenome } from './genome';

/** Genomic positions, 1-based and inclusive. */
export type Interval = [start: number, end: number];

export type Strand = '+' | '-' | '.';

export interface Locus {
  sequence: string;
  strand: Strand;
  /** Per node, where transcripts lie on both strands and `strand` is therefore '.'. */
  strands?: Strand[];
  /** One entry per node; `null` for a node that covers no bases, such as a start or end marker. */
  exons: (Interval | null)[];
}

/** A transcript as a GTF, GFF3 or BED file lists it. */
export interface ListedTranscript {
  id: string;
  /** Such as `CBWD1-201`. */
  name?: string;
  /** Ascending. */
  exons: Interval[];
  /** From its first whole codon to its stop codon. `null` if the file has coding regions, but none for this one. */
  cds?: Interval | null;
}

/** One of the input's own transcripts, on the gene's strand. */
export interface InputTranscript extends ListedTranscript {
  /** In the gene's `countUnit`. Absent if the file gives none. */
  abundance?: number;
}

export interface ReferenceTranscript extends ListedTranscript {
  strand?: Strand;
  /** Its own gene, since one locus may cover several. */
  geneId?: string;
  geneName?: string;
  /** It comes from the input, which gave several named genes one ID, and not from an annotation. */
  fromInput?: true;
}

/** Why a gene cannot be used. */
export interface GeneProblem {
  cause: string;
  line?: number;
}

/** Transcripts below either limit are left out of the result. */
export interface AbundanceFilter {
  minCount: number;
  /** A fraction of the gene's total count, from 0 to 1. */
  minShare: number;
}

/**
 * A splice graph as it was read. Plain JSON data, so that it crosses threads and is saved as it is.
 * Nodes and edges are referred to everywhere by their index here.
 */
export interface Gene {
  /** What results, `--gene` and exports call it. */
  id: string;
  /** A gene symbol, where one is known. */
  name?: string;
  /** The number in a graph file's header, by which truth files are matched. */
  number?: number;
  /** The line of the input on which it starts. */
  line?: number;
  /** Node names, as the input spelled them. */
  nodes: string[];
  /** Per node, its exon's label, where an edit has rebuilt the graph and numbering afresh would change them. */
  exonLabels?: (string | null)[];
  /** Edge `e` runs from node `from[e]` to node `to[e]`. No two edges join the same ordered pair. */
  from: number[];
  to: number[];
  /** Observed count per edge, maybe fractional; `null` where the input gives none, so any flow will do. */
  counts: (number | null)[];
  /** Per edge, the interval in which its flow must lie, where the input gives one. Its count is then `null`. */
  countRanges?: ([low: number, high: number] | null)[];
  /** Observed count per node, where the input has them; `null` as above. */
  nodeCounts?: (number | null)[];
  /** What the counts measure, where they are not reads across a junction. */
  countUnit?: 'reads per transcript' | 'cov' | 'TPM' | 'FPKM' | 'transcripts';
  /** Short for an `estimate` of the model `given`, with these paths as its transcripts. */
  fitted?: { weight: number; path: number[] }[];
  /** Where the input's vertices are introns and end points, and so edges here: their names, per edge. */
  edgeNames?: (string | null)[];
  constraints: Constraint[];
  /** Absent when the input has no coordinates. */
  locus?: Locus;
  reference?: ReferenceTranscript[];
  /** The annotated genes here on the other strand, each with the exons of all its transcripts joined. */
  antisense?: ListedTranscript[];
  /**
   * The transcripts that a GTF, GFF3 or BED input lists, in its order. The answer may combine their parts otherwise,
   * so they are shown beside it, by `name` or else `id`. They include any `reference` that is `fromInput`.
   */
  inputTranscripts?: InputTranscript[];
  /** Present if it was read with a genome that has its sequence. */
  genome?: GeneGenome;
  /** The filter that suits this gene's kind of input; the user's own limits replace it. */
  defaultFilter?: AbundanceFilter;
  /** What the reads showed, for a gene that was built from a BAM. */
  evidence?: GeneEvidence;
  /** What a model made of noisy counts. The sum of its paths is decomposed in place of the nearest flow. */
  estimate?: Estimate;
  /** Constraints from reads that the user removed, so that a new estimate does not bring them back. */
  dismissed?: Constraint[];
  /** Set by a reader that found the gene unusable. */
  problem?: GeneProblem;
}

export function estimateOf({ estimate, fitted }: Gene): Estimate | undefined {
  return estimate ?? (fitted && { model: 'given', status: 'unknown', transcripts: fitted });
}

/** Whether its transcripts are estimated from reads, so that confidence speaks of them and proofs do not. */
export const isEstimated = (gene: Gene): boolean => gene.estimate?.model === 'reads';

/** Whether every estimated transcript is below the default confidence, as those of a few stray reads are. */
export const isUnreported = ({ estimate }: Gene): boolean =>
  estimate?.transcripts?.every(({ confidence = 1 }) => confidence < (estimate.minConfidence ?? 0)) ?? false;
