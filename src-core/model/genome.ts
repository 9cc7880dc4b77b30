/** Whose mitochondria a genome has. Those of plants use the standard code. */
export const MITOCHONDRIAL_CODES = ['vertebrate', 'invertebrate', 'yeast', 'mold', 'plant'] as const;
export type MitochondrialCode = (typeof MITOCHONDRIAL_CODES)[number];

/** Bases of the plus strand, in capitals, from a 1-based position. */
export interface Stretch {
  start: number;
  bases: string;
}

/** What a gene keeps of the genome, so that nothing after reading needs the FASTA. */
export interface GeneGenome {
  /** Ascending, and none touches another. They hold the exons, annotated ones too, and the ends of the introns. */
  stretches: Stretch[];
  /** Present for a gene of the mitochondrion. */
  mitochondrialCode?: MitochondrialCode;
}
