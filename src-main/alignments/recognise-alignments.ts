// Every input passes through here, so it loads none of the readers.
import { InputError } from '../../src-core/model/input-error';
import { type ByteSource, headOf, transformed } from '../files/byte-source';
import { gunzip, gunzipHead, HEAD_BYTES, isGzip } from '../files/gzip';
import { isBgzf } from './bam/bgzf-header';
import { NOT_ALIGNED } from './source/advice';
import type { AlignmentFormat, AlignmentInput } from './source/alignment-input';

/** A BAM is gzip already, and some download tools gzip it once more. */
const MOST_LAYERS = 3;

const SAM_HEADER = /^\s*@(HD|SQ|RG|PG|CO)\t/;
/** The fields of a record up to its CIGAR, and then those after it unless the CIGAR outruns the head. */
const SAM_RECORD =
  /^[^\t\n]+\t\d+\t[^\t\n]+\t\d+\t\d+\t(\*|(\d+[MIDNSHP=X])+)(\t[^\t\n]+\t\d+\t-?\d+\t|\d*$)/;
const FASTQ = /^@.*\r?\n[ACGTUN]+(\r?\n\+|$)/i;

/** Leaves out byte-order marks and zero bytes, so that ASCII in UTF-16 reads as ASCII. */
const plainText = (head: Buffer) =>
  head
    .toString('latin1', 0, HEAD_BYTES)
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, '')
    .replaceAll('\0', '');

function formatOf(head: Buffer): AlignmentFormat | undefined {
  const magic = head.toString('latin1', 0, 4);
  if (magic === 'BAM\x01') return 'BAM';
  // The byte after it is the version, and no letter.
  if (magic === 'CRAM' && head[4]! >= 1 && head[4]! <= 4) return 'CRAM';
  const text = plainText(head);
  if (SAM_HEADER.test(text)) return 'SAM';
  if (SAM_RECORD.test(text))
    throw new InputError(
      'this SAM has no header, which lists the sequences. Write it with samtools view -h.',
    );
  if (FASTQ.test(text)) throw new InputError(`this is a FASTQ file: ${NOT_ALIGNED}`);
  return undefined;
}

/** By its content. `undefined` if it does not hold alignments. The source can still be read from its start. */
export async function recogniseAlignments(source: ByteSource): Promise<AlignmentInput | undefined> {
  let bytes = source;
  let head = await headOf(source, HEAD_BYTES);
  for (let layer = 0; layer < MOST_LAYERS && isGzip(head); layer++) {
    const content = await gunzipHead(head);
    if (isBgzf(head) && formatOf(content) === 'BAM') return { format: 'BAM', bytes };
    bytes = transformed(bytes, gunzip);
    head = content;
  }
  const format = formatOf(head);
  return format && { format, bytes };
}
