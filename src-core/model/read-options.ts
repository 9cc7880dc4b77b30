import type { MitochondrialCode } from './genome';
import type { SampleFile } from './samples';
import type { ReadThresholds } from './thresholds';

/** Which alignments are left out, as if the file did not have them. */
export interface AlignmentFilters {
  /** Those that are flagged as PCR or optical duplicates. */
  ignoreDuplicates?: boolean;
  minMappingQuality?: number;
  /** By name, such as `chrM`. */
  ignoreSequences?: string[];
}

/** The read options that are not paths, and so may come from the page. */
export interface ReadSettings extends AlignmentFilters {
  /** Reads that an intron graph's read path needs to become a constraint. */
  minPathReads?: number;
  /** Alignments only: `chr1:1000-2000`, or a whole sequence. */
  region?: string;
  /** Alignments only: with an annotation and an index, read just these genes' loci. By name or ID. */
  genes?: string[];
  /** Alignments only: overrides what the reads suggest. */
  readType?: 'short' | 'long';
  /** Alignments only: the first mate lies on the transcript's strand (`fr`) or opposite it (`rf`). */
  library?: 'fr' | 'rf';
  /** Alignments only: these replace the read type's defaults, in every gene. */
  thresholds?: Partial<ReadThresholds>;
  /** With a genome: how mitochondrial genes are translated. */
  mitochondrialCode?: MitochondrialCode;
}

/** How an input becomes genes. The window and the command line fill in the same fields. */
export interface ReadOptions extends ReadSettings {
  /** Alignments that are read together, in place of the input's path, which then only names them in messages. */
  samples?: SampleFile[];
  /** A second file with constraints. */
  constraintsFile?: string;
  /** A Salmon or kallisto table for the transcripts of a GTF, GFF3 or BED input. */
  abundanceFile?: string;
  /** A reference GTF or GFF3. */
  annotationFile?: string;
  /** A FASTA: the transcripts' sequences, and for alignments the strand by splice motif. */
  genomeFile?: string;
}

/** Files that are read along with the input. */
export type CompanionKind = 'annotation' | 'constraints' | 'abundance' | 'genome';
