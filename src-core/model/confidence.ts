import type { Interval } from './gene';

/** Why a transcript has the confidence that it has. Positions are genomic, so that they outlive a new graph. */
export type ConfidenceReason =
  /** These reads cross every one of its junctions. */
  | { kind: 'whole-reads'; reads: number }
  /** Reads tie each of its choices to the next, and its thinnest junction has this many. */
  | { kind: 'linked'; reads: number }
  /** The annotation has its chain of introns. */
  | { kind: 'annotated' }
  /** One of its junctions has so few reads; 0 for an annotated one that no read crosses. */
  | { kind: 'thin-junction'; intron: Interval; reads: number }
  /** Most reads across one of its junctions map to several places or align badly, or its motif is unusual. */
  | { kind: 'doubtful-junction'; intron: Interval }
  /** It may be a piece of a longer transcript. */
  | { kind: 'piece' }
  /** It makes choices in the exons at these two positions, and no read spans both. */
  | { kind: 'unlinked'; from: number; to: number }
  /** It keeps an intron that others splice out, as unfinished RNA does. */
  | { kind: 'retained-intron'; intron: Interval }
  /** It ends at a run of A in the genome, where priming can begin inside a longer RNA. */
  | { kind: 'primed' }
  /** Other transcripts explain nearly all of its reads as well as it does. */
  | { kind: 'replaceable' }
  /** It has one exon, so no junction tells it from DNA or unspliced RNA. */
  | { kind: 'unspliced' }
  /** No set of transcripts without it fits a graph's counts nearly as well. */
  | { kind: 'needed' }
  /** The counts fit almost as well if it takes another route, or swaps a part with another transcript. */
  | { kind: 'other-route' | 'other-pairing' }
  /** What it alone explains is so thin that it may be stray reads. */
  | { kind: 'stray' }
  /** Of the samples with reads across all its junctions, so many give it by their reads alone. */
  | { kind: 'recurrence'; found: number; able: number }
  /** Only a constraint keeps it in the answer. */
  | { kind: 'constrained' };

/** What a model says of a transcript besides its count. All of it is estimated, and none proved. */
export interface TranscriptEstimate {
  /** The probability, from 0 to 1, that this exact chain of introns is a whole, real transcript. */
  confidence?: number;
  /** Most telling first. */
  reasons?: ConfidenceReason[];
  /** The fragments that came from it. A pair of mates is one. */
  reads?: number;
  /** Its count before that was made a whole number of at least 1. Shares are taken from this. */
  unrounded?: number;
  /** A 90% range for its share of the gene's count, if the gene has just these transcripts. */
  shareRange?: [least: number, greatest: number];
  /** Each sample's part of `unrounded`, where the gene has several. */
  sampleWeights?: number[];
  /** Each sample's part of its `reads`. */
  sampleReads?: number[];
  /** How many times the variance of `sampleReads` exceeds that of a plain count, since reads fit other transcripts too. */
  overdispersion?: number;
}
