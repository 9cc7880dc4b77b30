import { isEstimated } from '../../model/gene';
import { shownTranscripts, type GeneView } from '../gene/gene-view';
import { intervalOfItem } from '../gene/item-facts';
import { edgeFinder } from './graph-paint';

/** A junction with this share of the busiest one's reads is worth seeing even if no transcript explains it. */
export const MINOR_SHARE = 0.05;

/** The edges of an estimated gene that have few reads, are in no shown transcript, and that the user does not trust. */
export function minorEdges(view: GeneView): Set<number> {
  const { gene } = view;
  if (!isEstimated(gene) || !gene.evidence) return new Set();
  const { junctions } = gene.evidence;
  const edgesOf = edgeFinder(gene);
  const used = new Set(shownTranscripts(view).flatMap(({ path }) => edgesOf(path)));
  const trusted = new Set(
    junctions.filter(({ verdict }) => verdict === 'trusted').map(({ start, end }) => `${start},${end}`),
  );
  const busiest = junctions.reduce((most, { reads }) => Math.max(most, reads), 0);
  const isMinor = (edge: number) =>
    !used.has(edge) &&
    (gene.counts[edge] ?? 0) < MINOR_SHARE * busiest &&
    !trusted.has(String(intervalOfItem(view, { kind: 'junction', edge })));
  return new Set([...gene.from.keys()].filter(isMinor));
}
