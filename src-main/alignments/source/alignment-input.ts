import type { ByteSource } from '../../files/byte-source';

export type AlignmentFormat = 'BAM' | 'SAM' | 'CRAM';

/** An input that was found to hold alignments. Whoever opened it closes it. */
export interface AlignmentInput {
  format: AlignmentFormat;
  /** Without any gzip that was put around the format. */
  bytes: ByteSource;
}
