import type { Gene } from '../../model/gene';
import { nearestOf } from '../compare/nearest';
import type { Placed } from '../placed';
import { listedTranscriptsOf, type PlacedListing } from './annotated-codons';
import { codingRegionOf, type CodingRegion } from './coding-region';
import { exonsWithin, offsetAt } from './offsets';

/**
 * `kept`: the bases that both translate are read in one frame, up to one stop codon. `other_stop`: in one frame, but
 * the stop codons differ. `shifted`: some are read in another frame. `unrelated`: they translate no base in common.
 */
export type FrameChange = 'same_protein' | 'kept' | 'other_stop' | 'shifted' | 'unrelated';

export interface Translated extends Pick<Placed, 'exons'> {
  coding: CodingRegion;
}

const codingPartOf = ({ exons, coding: { span, strand } }: Translated): Placed => ({
  exons: exonsWithin(exons, span),
  strand,
});

export function compareFrames(one: Translated, other: Translated): FrameChange {
  if (one.coding.protein === other.coding.protein) return 'same_protein';
  if (one.coding.strand !== other.coding.strand) return 'unrelated';
  const [a, b] = [codingPartOf(one), codingPartOf(other)];
  const shared = a.exons.flatMap((exon) => exonsWithin(b.exons, exon));
  if (shared.length === 0) return 'unrelated';
  if (shared.some(([position]) => (offsetAt(a, position)! - offsetAt(b, position)!) % 3 !== 0))
    return 'shifted';
  const stopOf = ({ coding: { span, strand } }: Translated) => span[strand === '+' ? 1 : 0];
  return one.coding.hasStop && other.coding.hasStop && stopOf(one) !== stopOf(other) ? 'other_stop' : 'kept';
}

/** Against the nearest annotated transcript that codes for a protein. */
export function frameAgainstAnnotation(
  gene: Gene,
  transcript: Translated,
): { change: FrameChange; against: PlacedListing } | undefined {
  const candidates = listedTranscriptsOf(gene).filter(
    (listed) => listed.cds !== null && listed.strand === transcript.coding.strand,
  );
  const against = nearestOf(transcript.exons, candidates);
  const coding = against && codingRegionOf(gene, against);
  return coding && { change: compareFrames(transcript, { exons: against.exons, coding }), against };
}
