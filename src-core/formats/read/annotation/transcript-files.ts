import { InputError } from '../../../model/input-error';
import type { TextSource } from '../../text/source';
import { looksLikeBed, readBed } from './bed';
import type { TranscriptSet } from './collector';
import { firstFeatureRows } from './feature-row';
import { readGff3 } from './gff3';
import { readGtf } from './gtf';

/** The reader for a GTF, GFF3 or BED file that starts with these lines. */
export function transcriptReaderFor(
  head: string[],
): ((source: TextSource) => Promise<TranscriptSet>) | undefined {
  const rows = firstFeatureRows(head);
  if (rows.some(({ attributes }) => /(^|;)\s*(gene|transcript)_id\s+[^=\s]/i.test(attributes)))
    return readGtf;
  if (rows.some(({ attributes }) => /^\s*\w+\s*=/.test(attributes))) return readGff3;
  // Any format may hold one odd line that looks like BED, such as a long subpath.
  const lines = head.filter((text) => text.trim() !== '' && !text.startsWith('#'));
  return lines.slice(0, 8).some(looksLikeBed) ? readBed : undefined;
}

export async function readTranscripts(source: TextSource): Promise<TranscriptSet> {
  const read = transcriptReaderFor(source.head);
  if (!read) throw new InputError('this is no GTF, GFF3 or BED12 file.');
  const set = await read(source);
  if (set.genes.length === 0) throw new InputError('the file holds no transcripts.');
  return set;
}
