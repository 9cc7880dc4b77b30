import type { Strand } from '../model/gene';

/** What exports add to a gene's ID, for a transcript or for the gene's part on another strand. */
const ADDED_SUFFIX = /\.(t\d+|(plus|minus|no)-strand)$/;
const STRAND_WORDS = { '+': 'plus', '-': 'minus', '.': 'no' };

/** A gene's ID as exports spell it: one word that every format can hold, and never a transcript's ID. */
export function exportId(geneId: string): string {
  const word = geneId.replace(/[\s\p{Cc};,="'\\%&]|^[#>]/gu, '_') || 'gene';
  return ADDED_SUFFIX.test(word) ? `${word}_gene` : word;
}

/** `index` is the transcript's place in its gene's result, heaviest first. */
export function transcriptId(geneExportId: string, index: number): string {
  return `${geneExportId}.t${index + 1}`;
}

/** A gene of GTF or GFF3 lies on one strand, so transcripts on another than its heaviest one's get a gene of their own. */
export const strandGeneId = (geneExportId: string, strand: Strand): string =>
  `${geneExportId}.${STRAND_WORDS[strand]}-strand`;

/** Keeps the gene IDs of one file apart, and with them its transcript IDs: a repeat of `X` becomes `X_2`. */
export class GeneIds {
  /** Per ID in use, the last suffix that was tried for its repeats. */
  private readonly used = new Map<string, number>();

  claim(geneId: string): string {
    const base = exportId(geneId);
    let id = base;
    let copy = this.used.get(base) ?? 1;
    while (this.used.has(id)) id = `${base}_${++copy}`;
    this.used.set(id, 1).set(base, copy);
    return id;
  }
}

/** The ID that a repeat was made from, if this may be one. */
export const withoutRepeatSuffix = (id: string): string => id.replace(/_\d+$/, '');
