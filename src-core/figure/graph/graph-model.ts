import { isEstimated, type Gene, type Interval } from '../../model/gene';
import { sharedBases } from '../../model/intervals';
import { isFitted, type GeneResult } from '../../model/result';
import { nestArcs, type Nesting } from './arc-nesting';
import { abut, endAt, headingAt, isMirrored, mapGene, type GeneMap } from '../gene/gene-map';
import type { ViewSettings } from '../gene/gene-view';
import { formatCount } from '../gene/numbers';

/** One exon of the row, or in the contracted graph a run of them. */
export interface Box {
  /** Left to right. */
  nodes: number[];
  label: string;
  /** A node without bases that could not be folded into flags. */
  marker: boolean;
  /** Known only where the coordinates are true. */
  bases: number | null;
}

interface Counted {
  edge: number;
  /** The flow that was decomposed, or else the observed count. */
  count: number;
  label: string;
}

/** An edge between two boxes, by their positions in the row. */
export interface Link extends Counted, Nesting {
  from: number;
  to: number;
  /** The two abut on the genome, so that nothing is spliced out. */
  contiguous: boolean;
  /** Only the annotation vouches for it. */
  uncrossed: boolean;
}

/** An edge from a start marker or to an end marker. It hangs on its exon, and spares the graph a long false arc. */
export interface Flag extends Counted {
  box: number;
  role: 'start' | 'end';
  heading: 1 | -1;
  side: 'above' | 'below';
}

/** What the graph shows, before any pixel is given out. */
export interface GraphModel {
  gene: Gene;
  map: GeneMap;
  boxes: Box[];
  /** Per node, the position of its box; -1 if it has none. */
  boxOf: Int32Array;
  links: Link[];
  flags: Flag[];
  /** How many edges lie below the count that the user asked for. */
  hidden: number;
  /** How many junctions are not drawn because they are minor. */
  minor: number;
  /** How many junctions are not drawn because they lead out of the region. */
  leaving: number;
}

export interface GraphSettings extends Pick<ViewSettings, 'contracted' | 'minJunctionCount'> {
  fiveToThree?: boolean;
  /** Only the exons that reach into it are drawn, with the junctions between them. */
  region?: Interval | null;
}

function countEdge(gene: Gene, result: GeneResult | null, edge: number): Counted {
  const observed = gene.counts[edge] ?? null;
  const count = result?.adjustedCounts?.[edge] ?? observed;
  const range = gene.countRanges?.[edge];
  if (range) return { edge, count: count ?? range[0], label: range.map(formatCount).join('–') };
  // As in a gene from reads, the graph of an estimate shows what was observed.
  if (isFitted(result) && observed !== null) return { edge, count: observed, label: formatCount(observed) };
  const [shown = '', other] = new Set([count, observed].filter((value) => value !== null).map(formatCount));
  // An arrow would read as a junction between two exons.
  return { edge, count: count ?? 0, label: other === undefined ? shown : `${shown} (${other})` };
}

/** Starts and ends have no reads of their own, so in an estimated gene they stay as long as their exons do. */
function edgesToShow(gene: Gene, counted: Counted[], least: number, keep: ReadonlySet<number>): Counted[] {
  if (least <= 0) return counted;
  const isHeavy = ({ edge, count }: Counted) =>
    keep.has(edge) || Math.max(count, gene.counts[edge] ?? 0) >= least;
  const endsOf = ({ edge }: Counted) => [gene.from[edge]!, gene.to[edge]!];
  const isEnd = ({ edge }: Counted) => isEstimated(gene) && gene.counts[edge] === null;
  const staying = new Set(counted.filter((each) => isHeavy(each) && !isEnd(each)).flatMap(endsOf));
  return counted.filter(
    (each) => isHeavy(each) || (isEnd(each) && endsOf(each).some((node) => staying.has(node))),
  );
}

/** `keep` lists edges to draw whatever their count, and `minor` edges not to draw. */
export function modelGraph(
  gene: Gene,
  result: GeneResult | null,
  settings: GraphSettings,
  keep: ReadonlySet<number> = new Set(),
  minor: ReadonlySet<number> = new Set(),
): GraphModel {
  const map = mapGene(gene);
  const { region } = settings;
  const mirrored = isMirrored(map, settings.fiveToThree);
  const isInside = (node: number) => !region || !map.exons[node] || sharedBases(map.exons[node], region) > 0;
  const inside = [...gene.from.keys()].filter(
    (edge) => isInside(gene.from[edge]!) && isInside(gene.to[edge]!),
  );
  const counted = inside.filter((edge) => !minor.has(edge)).map((edge) => countEdge(gene, result, edge));
  const shown = edgesToShow(gene, counted, settings.minJunctionCount, keep);
  const endsOf = (edges: readonly number[]) =>
    new Set(edges.flatMap((edge) => [gene.from[edge]!, gene.to[edge]!]));
  const [joined, stillJoined] = [endsOf(inside), endsOf(shown.map(({ edge }) => edge))];
  // An exon whose junctions are all hidden goes with them.
  const row = map.row.filter((node) => isInside(node) && (stillJoined.has(node) || !joined.has(node)));
  const { boxes, boxOf } = boxNodes(gene, mirrored ? row.reverse() : row, shown, settings.contracted);

  const flags: Flag[] = [];
  const joins: Omit<Link, keyof Nesting>[] = [];
  const flagged = new Set<number>();
  for (const entry of shown) {
    const [tail, head] = [gene.from[entry.edge]!, gene.to[entry.edge]!];
    const [from, to] = [boxOf[tail]!, boxOf[head]!];
    const end = endAt(map, tail, head);
    if (end) {
      const box = boxOf[end.exon]!;
      const side = flagged.has(box) ? 'above' : 'below';
      flags.push({ ...entry, box, role: end.role, heading: mirrored ? 1 : headingAt(map, end.exon), side });
      flagged.add(box);
    } else if (from !== to) {
      const contiguous =
        !map.schematic && Math.abs(from - to) === 1 && abut(map.exons[tail], map.exons[head]);
      const uncrossed = isEstimated(gene) && !contiguous && gene.counts[entry.edge] === 0;
      // Reads cut an exon into many segments, and a number on each cut would bury the junctions' own.
      const label = isEstimated(gene) && contiguous ? '' : entry.label;
      joins.push({ ...entry, label, from, to, contiguous, uncrossed });
    }
  }
  const nestings = nestArcs(
    joins.map(({ from, to }) => [Math.min(from, to), Math.max(from, to)]),
    boxes.length,
  );
  const links = joins.map((join, index) => ({ ...join, ...nestings[index]! }));
  const isSpliced = (edge: number) => {
    const [tail, head] = [map.exons[gene.from[edge]!], map.exons[gene.to[edge]!]];
    return tail && head && !abut(tail, head);
  };
  const leaving = gene.from.filter(
    (tail, edge) => isSpliced(edge) && isInside(tail) !== isInside(gene.to[edge]!),
  ).length;
  const hidden = counted.length - shown.length;
  return {
    gene,
    map,
    boxes,
    boxOf,
    links,
    flags,
    hidden,
    minor: inside.filter((edge) => minor.has(edge) && isSpliced(edge)).length,
    leaving,
  };
}

function boxNodes(gene: Gene, row: readonly number[], shown: Counted[], contracted: boolean) {
  const map = mapGene(gene);
  const leaving = gene.nodes.map((): number[] => []);
  const entering = new Int32Array(gene.nodes.length);
  for (const { edge } of shown) {
    leaving[gene.from[edge]!]!.push(gene.to[edge]!);
    entering[gene.to[edge]!]!++;
  }
  const isOnlyWay = (from: number, to: number) =>
    leaving[from]!.length === 1 && leaving[from]![0] === to && entering[to] === 1;

  const runs: number[][] = [];
  for (const node of row) {
    const last = runs.at(-1)?.at(-1);
    const continues =
      contracted &&
      last !== undefined &&
      map.exons[last] &&
      map.exons[node] &&
      (isOnlyWay(last, node) || isOnlyWay(node, last));
    if (continues) runs.at(-1)!.push(node);
    else runs.push([node]);
  }

  const boxOf = new Int32Array(gene.nodes.length).fill(-1);
  const boxes = runs.map((nodes, position): Box => {
    let bases = 0;
    for (const node of nodes) {
      boxOf[node] = position;
      const exon = map.exons[node];
      if (exon) bases += exon[1] - exon[0] + 1;
    }
    const [first, last] = [map.labels[nodes[0]!]!, map.labels[nodes.at(-1)!]!];
    return {
      nodes,
      label: nodes.length === 1 ? first : `${first}…${last}`,
      marker: bases === 0,
      bases: map.schematic || bases === 0 ? null : bases,
    };
  });
  return { boxes, boxOf };
}
