import { BamFile } from './bam/bam-file';
import type { AlignmentSource } from './source/alignment-source';

/** The one place that knows which formats hold alignments. */
export function openAlignments(path: string): Promise<AlignmentSource> {
  return BamFile.open(path);
}
