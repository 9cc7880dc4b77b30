import { DELETION_AS_INTRON } from '../../../src-core/reads/alignments/cigar';

/** Rare as a sequencing error, and long enough to be an intron in some species. */
export const SUSPECT_DELETION = 20;

/** What was odd about a file's alignments. It keeps examples and not counts, since parts are read more than once. */
export class Oddities {
  pastTheEnd: string | undefined;
  deletionAsIntron: string | undefined;
  suspectDeletion: string | undefined;
  hasIntrons = false;
  /** These two are known only once the whole file has been read. */
  hasNoDuplicates = false;
  isAllFiltered = false;

  *messages(): Generator<string> {
    if (this.pastTheEnd)
      yield `Some alignments run past the end of their sequence, such as ${this.pastTheEnd}. They were cut there.`;
    if (this.deletionAsIntron)
      yield `Deletions of ${DELETION_AS_INTRON} bases or more were read as introns, such as that of ${this.deletionAsIntron}.`;
    if (this.suspectDeletion && !this.hasIntrons) {
      yield (
        `The aligner wrote no introns, but long deletions, such as that of ${this.suspectDeletion}. ` +
        `Introns under ${DELETION_AS_INTRON} bases are then missed. Use a splice-aware aligner, or set it to write introns as N.`
      );
    }
    if (this.hasNoDuplicates)
      yield 'No alignment is flagged as a duplicate, so none was left out as one. samtools markdup flags them.';
    if (this.isAllFiltered) yield 'The filters left out every alignment.';
  }
}
