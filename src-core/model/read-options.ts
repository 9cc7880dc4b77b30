/** How an input becomes genes. The window and the command line fill in the same fields. */
export interface ReadOptions {
  /** A second file with constraints. */
  constraintsFile?: string;
  /** A Salmon or kallisto table for the transcripts of a GTF, GFF3 or BED input. */
  abundanceFile?: string;
  /** A reference GTF or GFF3. */
  annotationFile?: string;
  /** Reads that an intron graph's read path needs to become a constraint. */
  minPathReads?: number;
  /** BAM only: `chr1:1000-2000`, or a whole sequence. */
  region?: string;
  /** BAM only: with an annotation and an index, read just these genes' loci. */
  genes?: string[];
  /** BAM only: overrides what the reads suggest. */
  readType?: 'short' | 'long';
  /** BAM only: the first mate lies on the transcript's strand (`fr`) or opposite it (`rf`). */
  library?: 'fr' | 'rf';
  /** BAM only: a FASTA whose splice motifs give the strand. */
  genomeFile?: string;
}

/** Files that are read along with the input. */
export type CompanionKind = 'annotation' | 'constraints' | 'abundance' | 'genome';

/** The read options that are not paths, and so may come from the page. */
export interface ReadSettings {
  minPathReads?: number;
  /** `chr1:1000-2000`, or a whole sequence. */
  region?: string;
  /** Names or IDs from the annotation. */
  genes?: string[];
  readType?: 'short' | 'long';
  library?: 'fr' | 'rf';
}
