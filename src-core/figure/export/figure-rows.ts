import { sharedBases, spanOf } from '../../model/intervals';
import { FACTS, type Fact } from '../track/facts';
import { isListed } from '../track/listed-rows';
import { hasConfidence, hasReads } from '../track/track-facts';
import { withFacts, type TrackRow } from '../track/track-model';
import type { FigureOptions } from './figure-options';

/** More reference transcripts than this would push a figure off its page, so only those that were found are usual. */
const MOST_USUAL_REFERENCES = 15;

/** The rows that a figure draws, each with the badges that it keeps. Unless it is named, a row must reach the region. */
export function chooseRows(
  rows: readonly TrackRow[],
  {
    transcripts,
    references,
    facts,
    region,
  }: Pick<FigureOptions, 'transcripts' | 'references' | 'facts' | 'region'>,
): TrackRow[] {
  const near = new Set(
    rows.filter(({ exons }) => !region || (exons.length > 0 && sharedBases(spanOf(exons), region) > 0)),
  );
  const areMany = [...near].filter(({ kind }) => kind === 'reference').length > MOST_USUAL_REFERENCES;
  const isWanted = (row: TrackRow): boolean => {
    if (row.kind === 'went') return facts.includes('changes') && near.has(row);
    if (!isListed(row)) return transcripts?.includes(row.index) ?? near.has(row);
    const which = references ?? (areMany && row.kind === 'reference' ? 'matched' : 'all');
    if (typeof which !== 'string') return which.includes(row.id!);
    return near.has(row) && (which === 'all' || (row.match !== undefined && isWanted(rows[row.match]!)));
  };
  return withFacts(rows.filter(isWanted), facts);
}

/** What these rows have beside them that a figure can leave out. */
export function factsOnOffer(rows: readonly TrackRow[]): { value: Fact; name: string }[] {
  const isEstimate = hasConfidence(rows);
  const names: Record<Fact, string> = {
    share: 'Share',
    reads: hasReads(rows) ? 'Reads' : 'Count',
    confidence: 'Confidence',
    novelty: 'Known or novel',
    certainty: 'Certainty',
    changes: 'Changes',
  };
  const offered = new Set<Fact | undefined>([
    ...(['share', 'reads'] as const),
    isEstimate ? 'confidence' : undefined,
    ...rows.flatMap(({ badges }) => badges.map(({ fact }) => fact)),
  ]);
  return FACTS.filter((fact) => offered.has(fact)).map((value) => ({ value, name: names[value] }));
}
