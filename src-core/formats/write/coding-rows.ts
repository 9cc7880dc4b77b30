import type { Gene, Interval } from '../../model/gene';
import { basesIn } from '../../model/intervals';
import type { Placed } from '../../transcripts/placed';
import { codingRegionOf } from '../../transcripts/sequence/coding-region';
import { exonsWithin, spanAt } from '../../transcripts/sequence/offsets';

export interface CodingRow {
  type: 'CDS' | 'start_codon' | 'stop_codon';
  interval: Interval;
  /** The bases before its first whole codon, from its 5′ end. */
  phase: number;
}

/** A transcript's predicted coding region, in ascending rows of each type. A CDS row needs a strand. */
export function codingRows(gene: Gene, transcript: Placed, dialect: 'gtf' | 'gff3'): CodingRow[] {
  const { exons, strand } = transcript;
  const region = strand === '.' ? undefined : codingRegionOf(gene, transcript);
  if (!region) return [];
  const coding = { exons: exonsWithin(exons, region.span), strand };
  const length = basesIn(coding.exons);
  const rowsOf = (type: CodingRow['type'], first: number, count: number) => {
    const pieces = exonsWithin(exons, spanAt(coding, first, first + count - 1));
    return pieces.map((interval, index): CodingRow => {
      const upstream = strand === '+' ? pieces.slice(0, index) : pieces.slice(index + 1);
      return { type, interval, phase: (3 - (basesIn(upstream) % 3)) % 3 };
    });
  };
  // GFF3 counts the stop codon as coding, and GTF gives it a row of its own.
  if (dialect === 'gff3') return rowsOf('CDS', 0, length);
  const stop = region.hasStop ? rowsOf('stop_codon', length - 3, 3) : [];
  return [...rowsOf('CDS', 0, region.hasStop ? length - 3 : length), ...rowsOf('start_codon', 0, 3), ...stop];
}
