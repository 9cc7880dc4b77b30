import type { Gene, Interval, Locus, Strand } from '../model/gene';
import { exportId } from './ids';
import { joinIntervals } from '../model/intervals';
import { schematicOrder } from './schematic-order';

const SCHEMATIC_EXON = 100;
const SCHEMATIC_INTRON = 100;

/** Where each node lies: on the genome if the gene has a locus, and else on a made-up sequence. */
export interface ExonMap extends Locus {
  schematic: boolean;
}

/** Words that people use for a node that only marks where transcripts start or end. */
export function isMarkerName(name: string): boolean {
  return /^(s|t|src|source|sink|start|end|begin|root|leaf)_*$/i.test(name);
}

export function exonMapOf(gene: Gene): ExonMap {
  if (gene.locus) return { ...gene.locus, schematic: false };
  const markers = endMarkers(gene);
  const exons = gene.nodes.map((): Interval | null => null);
  let start = 1;
  for (const node of schematicOrder(gene)) {
    if (markers.has(node)) continue;
    exons[node] = [start, start + SCHEMATIC_EXON - 1];
    start += SCHEMATIC_EXON + SCHEMATIC_INTRON;
  }
  return { sequence: exportId(gene.id), strand: '.', exons, schematic: true };
}

/** The gene's strand, or in a gene with transcripts on both, the one that this path's nodes agree on. */
export function strandOfPath({ strand, strands }: Locus, path: readonly number[]): Strand {
  const marks = new Set(path.map((node) => strands?.[node] ?? '.').filter((mark) => mark !== '.'));
  return marks.size === 1 ? [...marks][0]! : strand;
}

/** A path's or chain's exons, ascending, with abutting nodes joined. */
export function exonsOfPath(map: Pick<Locus, 'exons'>, path: readonly number[]): Interval[] {
  return joinIntervals(path.map((node) => map.exons[node]).filter((exon) => !!exon));
}

/**
 * A lone source or sink is a marker, unless it has a name of its own such as `exon1`, or a path would be left
 * with no exon. Every path has the lone ones, so different paths still get different exons.
 */
function endMarkers({ nodes, from, to }: Gene): Set<number> {
  const tails = new Set(from);
  const heads = new Set(to);
  const loneMarker = (ends: number[]) =>
    ends.length === 1 && (/^\d+$/.test(nodes[ends[0]!]!) || isMarkerName(nodes[ends[0]!]!)) ? ends : [];
  const markers = new Set([
    ...loneMarker([...tails].filter((node) => !heads.has(node))),
    ...loneMarker([...heads].filter((node) => !tails.has(node))),
  ]);
  return from.some((tail, edge) => markers.has(tail) && markers.has(to[edge]!)) ? new Set() : markers;
}
