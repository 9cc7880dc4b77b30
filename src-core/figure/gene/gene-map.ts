import type { Gene, Interval } from '../../model/gene';
import { numberExons } from '../../transcripts/exon-labels';
import { exonMapOf, type ExonMap } from '../../transcripts/exon-map';

/** A gene's nodes as the reader meets them: in what order, and under what names. */
export interface GeneMap extends ExonMap {
  /** The nodes that get a box, left to right. */
  row: number[];
  /** The markers that are drawn as flags on their exons, and which end of a transcript each marks. */
  ends: Map<number, 'start' | 'end'>;
  /** The short name of each node. */
  labels: string[];
}

const maps = new WeakMap<Gene, GeneMap>();

/** Remembered per gene, since every pane and list asks for it. */
export function mapGene(gene: Gene): GeneMap {
  let map = maps.get(gene);
  if (!map) maps.set(gene, (map = surveyGene(gene)));
  return map;
}

/** 1 where a node's transcripts run to the right, and -1 where they run to the left. */
export function headingAt({ strand, strands }: GeneMap, node: number): 1 | -1 {
  return (strand === '.' ? strands?.[node] : strand) === '-' ? -1 : 1;
}

/** Whether the gene is drawn against the genome's direction. */
export const isMirrored = ({ strand, schematic }: GeneMap, fiveToThree = false): boolean =>
  fiveToThree && strand === '-' && !schematic;

/** Which end of a transcript an edge marks, and on which exon; `null` for an edge between two boxes. */
export function endAt(
  map: GeneMap,
  from: number,
  to: number,
): { role: 'start' | 'end'; exon: number } | null {
  const role = map.ends.get(from) ?? map.ends.get(to);
  if (!role) return null;
  const exon = map.ends.has(from) ? to : from;
  // In a gene on both strands the edges follow the genome, so they run against its minus-strand transcripts.
  const reversed = map.strand === '.' && headingAt(map, exon) < 0;
  return { role: reversed === (role === 'start') ? 'end' : 'start', exon };
}

function surveyGene(gene: Gene): GeneMap {
  const map = exonMapOf(gene);
  const { exons } = map;
  const successors = gene.nodes.map((): number[] => []);
  const predecessors = gene.nodes.map((): number[] => []);
  let drift = 0;
  gene.from.forEach((from, edge) => {
    const to = gene.to[edge]!;
    successors[from]!.push(to);
    predecessors[to]!.push(from);
    if (exons[from] && exons[to]) drift += Math.sign(exons[to][0] - exons[from][0]);
  });
  // Edges may follow the genome or the transcript. On the minus strand these differ, and a source may be a 3′ end.
  const runsLeft = drift < 0;
  const againstTranscript = map.strand === (runsLeft ? '+' : '-');

  const ends = new Map<number, 'start' | 'end'>();
  const flagged = { start: new Set<number>(), end: new Set<number>() };
  const places = gene.nodes.map((_, node) => {
    if (exons[node]) return exons[node][0];
    const isSource = predecessors[node]!.length === 0;
    const neighbours = (isSource ? successors : predecessors)[node]!;
    const role = isSource === againstTranscript ? 'end' : 'start';
    const isTerminal = isSource || successors[node]!.length === 0;
    if (isTerminal && neighbours.every((other) => exons[other] && !flagged[role].has(other))) {
      ends.set(node, role);
      for (const other of neighbours) flagged[role].add(other);
    }
    // A marker that keeps its box stands just outside its neighbours.
    const side = isSource === runsLeft ? 1 : -1;
    const starts = neighbours.flatMap((other) => (exons[other] ? side * exons[other][0] : []));
    return starts.length > 0 ? side * (starts.reduce((a, b) => Math.max(a, b)) + 0.5) : 0;
  });
  const row = [...gene.nodes.keys()]
    .filter((node) => !ends.has(node))
    .sort((a, b) => places[a]! - places[b]! || (exons[a]?.[1] ?? 0) - (exons[b]?.[1] ?? 0));

  const labels = gene.nodes.map((name, node) => ends.get(node) ?? name);
  const exonNodes = row.filter((node) => exons[node]);
  if (!map.schematic && exonNodes.every((node) => /\d-\d/.test(gene.nodes[node]!))) {
    const numbers = gene.exonLabels ?? numberExons(map);
    for (const node of exonNodes) labels[node] = numbers[node] ?? labels[node]!;
  }
  return { ...map, row, ends, labels };
}

export function abut(a: Interval | null | undefined, b: Interval | null | undefined): boolean {
  return !!a && !!b && (a[1] + 1 === b[0] || b[1] + 1 === a[0]);
}
