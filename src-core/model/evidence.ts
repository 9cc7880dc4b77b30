import type { Strand } from './gene';
import type { ReadThresholds } from './thresholds';

export type ReadType = 'short' | 'long';

/** Aligners let a read's end run up to this many bases past a splice site or a transcript's end. */
export const END_SLACK: Readonly<Record<ReadType, number>> = { short: 8, long: 25 };

/** Aligned stretches as `start, end, start, end, …`: ascending, 1-based, inclusive. Introns lie between them. */
export type Blocks = number[];

/** Fragments that use the same junctions and end in the same places, give or take a few bases. */
export interface ReadChain {
  /** The outer ends are the means over these fragments. */
  blocks: Blocks;
  /** The right-hand mate, where a splice site lies in the unread gap between the two. */
  mate?: Blocks;
  reads: number;
  /** Each sample's part of them, where there are several. */
  sampleReads?: number[];
  /** The name of one of them, by which to find it in the BAM. */
  example?: string;
}

/** From `start`, `depths[i]` fragments cover each of the next `lengths[i]` bases. */
export interface Coverage {
  start: number;
  lengths: number[];
  depths: number[];
}

export interface Junction {
  /** The intron's first and last base. */
  start: number;
  end: number;
  /** Fragments that cross it. Only an annotated one can have none. */
  reads: number;
  /** Each sample's part of them, where there are several. */
  sampleReads?: number[];
  /** Its share of the depth in the sample that uses it most, where all samples together would drown that out. */
  peakShare?: number;
  /** No read pins it down, since each has too few bases on one side; or it is too short for an intron. */
  doubtful?: true;
  /** The annotation has it. */
  known?: true;
  /** The user's word on it, which overrules every threshold. */
  verdict?: 'struck' | 'trusted';
  /** How many of its reads map to several places, are much clipped or mismatched, and have a large indel beside it. */
  ambiguous?: number;
  misfit?: number;
  rough?: number;
  /** The most bases that any one read has on the shorter side of it. */
  overhang?: number;
  /** The genome shows none of the spliceosome's motifs at it. */
  oddMotif?: true;
  /** Its reads were given to another gene, or join this one to another. It is listed so that its count stays true. */
  elsewhere?: true;
}

/** What a file's reads are like, judged from its first alignments. */
export interface ReadProfile {
  readType: ReadType;
  /** Bases of transcript between a fragment's outer ends: the mean, and the standard deviation. */
  fragmentLength: number;
  fragmentSpread: number;
  /** For short reads: the variance, beyond chance, of relative depth between nearby places in the library. */
  unevenness?: number;
}

/** What one of several samples shows of a gene. Its reads per junction and chain are kept with those. */
export interface SampleEvidence extends ReadProfile {
  coverage: Coverage;
}

/** What the reads of one gene showed, before any threshold. Plain JSON data, from which the gene is rebuilt. */
export interface GeneEvidence extends ReadProfile {
  /** Those that the gene's graph and constraints were built with. */
  thresholds: ReadThresholds;
  coverage: Coverage;
  /** Ascending by start, then end. */
  junctions: Junction[];
  chains: ReadChain[];
  /** Where there are several. All else here is of their reads together. */
  samples?: SampleEvidence[];
  /** Annotated transcripts that some of the reads may have come from. */
  guides?: Blocks[];
  /** Whether an annotation was given that has genes here, even if it gave no guide. */
  annotated?: true;
  /** The reads have so many indels that aligners often misplace their junctions. */
  noisy?: true;
  /** The share of its reads that map to several places. */
  ambiguousShare?: number;
  /** The last transcribed bases of long reads that stop at a run of A in the genome, which primes as a tail does. */
  primedEnds?: number[];
}

/** A gene's evidence and its place: all that is needed to build its graph and to estimate its transcripts. */
export interface GeneReads {
  sequence: string;
  strand: Strand;
  evidence: GeneEvidence;
}
