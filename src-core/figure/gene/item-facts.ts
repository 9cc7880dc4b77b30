import { containsChain } from '../../model/constraint';
import type { Junction } from '../../model/evidence';
import { isEstimated, type Interval } from '../../model/gene';
import { isFitted } from '../../model/result';
import { Depths } from '../../reads/measures/coverage';
import { abut, endAt, headingAt, mapGene, type GeneMap } from './gene-map';
import { shownTranscripts, type GeneItem, type GeneView } from './gene-view';
import { countOf, formatCount, formatRange } from './numbers';

/** What there is to say of an exon or a junction. */
export interface ItemFacts {
  /** Such as "Exon 3", "Junction 3 → 5" or "Start at exon 1". */
  title: string;
  /** The exon or the intron, as `chr1:1,000–1,200`; `null` without true coordinates. */
  place: string | null;
  bases: number | null;
  /** The count in the input; `null` if it gives none. */
  observed: number | null;
  /** The count that was decomposed, where that is not the observed one. */
  adjusted: number | null;
  /** That count is an estimate, and no correction. */
  isFitted: boolean;
  /** The interval that the input gives in place of a count. */
  range: string | undefined;
  /** For an estimated gene, what the reads show of it, in place of those counts. Empty for a start or an end. */
  reads?: string;
  /** What the evidence holds on a junction of a gene from reads. */
  junction?: Junction;
  /** Indices of the shown transcripts that contain it. */
  transcripts: number[];
}

/** The bases of an exon or of a junction's intron, or the one base at which a transcript starts, ends or runs on. */
export function intervalOfItem({ gene }: GeneView, item: GeneItem): Interval | null {
  const map = mapGene(gene);
  if (item.kind === 'exon') return map.exons[item.node] ?? null;
  const nodes = [gene.from[item.edge] ?? -1, gene.to[item.edge] ?? -1];
  const [a, b] = nodes
    .flatMap((node) => (map.exons[node] ? [map.exons[node]] : []))
    .sort((p, q) => p[0] - q[0]);
  if (a && b) return a[1] + 1 < b[0] ? [a[1] + 1, b[0] - 1] : [b[0], b[0]];
  const end = endAt(map, nodes[0]!, nodes[1]!);
  if (!a || !end) return null;
  const base = (end.role === 'start') === headingAt(map, end.exon) > 0 ? a[0] : a[1];
  return [base, base];
}

function titleOfEdge(map: GeneMap, from: number, to: number): string {
  const end = endAt(map, from, to);
  if (end) return `${end.role === 'start' ? 'Start' : 'End'} at exon ${map.labels[end.exon]}`;
  const [a, b] = [map.exons[from], map.exons[to]];
  const backwards = headingAt(map, from) < 0 && a && b && a[0] < b[0];
  const names = (backwards ? [to, from] : [from, to]).map((node) => map.labels[node]).join(' → ');
  return abut(a, b) ? `Unspliced ${names}` : `Junction ${names}`;
}

/** An exon's count is the greater of what enters and what leaves it. */
function throughput({ gene }: GeneView, counts: readonly (number | null)[], node: number): number | null {
  const sums = [gene.from, gene.to].flatMap((ends) => {
    const own = counts.filter((count, edge) => ends[edge] === node && count !== null) as number[];
    return own.length > 0 ? [own.reduce((sum, count) => sum + count)] : [];
  });
  return sums.length > 0 ? Math.max(...sums) : null;
}

function readFacts(view: GeneView, item: GeneItem): Pick<ItemFacts, 'reads' | 'junction'> {
  const { evidence, counts } = view.gene;
  const interval = intervalOfItem(view, item);
  if (!evidence || !interval) return { reads: '' };
  if (item.kind === 'exon')
    return {
      reads: `Mean depth ${formatCount(Math.round(new Depths(evidence.coverage).mean(...interval)))}`,
    };
  const junction = evidence.junctions.find(({ start, end }) => start === interval[0] && end === interval[1]);
  const count = counts[item.edge] ?? null;
  if (count === null) return { reads: '' };
  return {
    reads: junction && count === 0 ? 'Annotated, but no read crosses it' : countOf(count, 'read'),
    junction,
  };
}

export function describeItem(view: GeneView, item: GeneItem): ItemFacts {
  const { gene } = view;
  const map = mapGene(gene);
  const flow = view.result?.adjustedCounts;
  const isExon = item.kind === 'exon';
  const chain = isExon ? [item.node] : [gene.from[item.edge]!, gene.to[item.edge]!];
  const observed = isExon
    ? (gene.nodeCounts?.[item.node] ?? throughput(view, gene.counts, item.node))
    : (gene.counts[item.edge] ?? null);
  const adjusted = flow ? (isExon ? throughput(view, flow, item.node) : (flow[item.edge] ?? null)) : null;
  const interval = map.schematic ? null : intervalOfItem(view, item);
  return {
    title: isExon
      ? `${map.exons[item.node] ? 'Exon' : 'Marker'} ${map.labels[item.node]}`
      : titleOfEdge(map, chain[0]!, chain[1]!),
    place: interval && formatRange(map.sequence, ...interval),
    bases: interval && (isExon || interval[1] > interval[0]) ? interval[1] - interval[0] + 1 : null,
    observed,
    adjusted: adjusted === observed ? null : adjusted,
    isFitted: isFitted(view.result),
    range: isExon ? undefined : gene.countRanges?.[item.edge]?.map(formatCount).join(' to '),
    ...(isEstimated(gene) && readFacts(view, item)),
    transcripts: shownTranscripts(view).flatMap(({ path }, index) =>
      containsChain(path, chain) ? [index] : [],
    ),
  };
}

/** "Count 12", "Observed 12, adjusted to 14", or "12 reads". */
export function countSentence({ observed, adjusted, isFitted, range, reads }: ItemFacts): string {
  if (reads !== undefined) return reads;
  if (range) return adjusted === null ? range : `${formatCount(adjusted)}, within ${range}`;
  if (adjusted === null) return observed === null ? 'No count' : `Count ${formatCount(observed)}`;
  if (observed === null) return `Inferred count ${formatCount(adjusted)}`;
  return `Observed ${formatCount(observed)}, ${isFitted ? 'estimated at' : 'adjusted to'} ${formatCount(adjusted)}`;
}
