import type { GeneEvidence } from '../../model/evidence';
import { isEstimated, type Interval } from '../../model/gene';
import { shownTranscripts, type GeneView } from '../gene/gene-view';
import { intervalOfItem } from '../gene/item-facts';
import { edgeFinder } from './graph-paint';

/** A junction with this share of the busiest one's reads is worth seeing even if no transcript explains it. */
export const MINOR_SHARE = 0.05;

/** Tells whether a junction that is in no shown transcript is minor: it has few reads, and the user does not trust it. */
export function minorTest({ junctions }: GeneEvidence): (intron: Interval | null, reads: number) => boolean {
  const trusted = new Set(
    junctions.filter(({ verdict }) => verdict === 'trusted').map(({ start, end }) => `${start},${end}`),
  );
  const busiest = junctions.reduce((most, { reads }) => Math.max(most, reads), 0);
  return (intron, reads) => reads < MINOR_SHARE * busiest && !trusted.has(String(intron));
}

/** The edges of an estimated gene that are minor. */
export function minorEdges(view: GeneView): Set<number> {
  const { gene } = view;
  if (!isEstimated(gene) || !gene.evidence) return new Set();
  const edgesOf = edgeFinder(gene);
  const used = new Set(shownTranscripts(view).flatMap(({ path }) => edgesOf(path)));
  const isMinor = minorTest(gene.evidence);
  return new Set(
    [...gene.from.keys()].filter(
      (edge) =>
        !used.has(edge) && isMinor(intervalOfItem(view, { kind: 'junction', edge }), gene.counts[edge] ?? 0),
    ),
  );
}
