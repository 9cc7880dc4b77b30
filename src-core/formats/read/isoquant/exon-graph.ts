import type { Interval } from '../../../model/gene';
import { firstBaseAfter, lastBaseBefore, type Link, type Vertex } from './tables';

/** A stretch of exon: a node of the splice graph. */
export interface Piece {
  bases: Interval;
  weight: number | null;
}

/** The exons of an intron graph, as nodes that its introns can join. */
export interface ExonGraph {
  /** The piece that starts right after a vertex, and the one that ends right before it. */
  after: Map<Vertex, Piece>;
  before: Map<Vertex, Piece>;
  /** Steps from piece to abutting piece, inside one exon. */
  steps: { from: Piece; to: Piece; weight: number | null }[];
  /** The pieces that make up the exon between two vertices, if they are linked. */
  route: (left: Vertex, right: Vertex) => Piece[] | undefined;
}

/** One end of the exons that border on some vertices. */
interface Half extends Piece {
  /** Per half at the other end, the weight of the exon between them. */
  mates: Map<Half, number | null>;
}

/**
 * In an intron graph the vertices are introns and the edges exons; a splice graph is the other way round. Each
 * exon is cut into a left and a right half, so that paths match one to one: merging exons by position alone
 * would allow chains of introns that no read showed. Halves with a single mate are joined again.
 */
export function exonGraphOf(links: Link[]): ExonGraph {
  const after = halvesOf(links, 'left', 'right', firstBaseAfter);
  const before = halvesOf(links, 'right', 'left', lastBaseBefore);
  for (const { left, right, weight } of links) {
    after.get(left)!.mates.set(before.get(right)!, weight);
    before.get(right)!.mates.set(after.get(left)!, weight);
  }
  const [lefts, rights] = [new Set(after.values()), new Set(before.values())];
  growHalves(lefts, rights);

  const steps: ExonGraph['steps'] = [];
  const whole = new Map<Half, Half>();
  const routes = new Map<Half, Map<Half, Piece[]>>();
  for (const left of lefts) {
    routes.set(left, new Map());
    for (const [right, weight] of left.mates) {
      const gap: Interval = [left.bases[1] + 1, right.bases[0] - 1];
      const route: Piece[] = gap[0] > gap[1] ? [left, right] : [left, { bases: gap, weight: null }, right];
      if (left.mates.size === 1 && right.mates.size === 1) {
        Object.assign(left, { bases: [left.bases[0], right.bases[1]], weight });
        whole.set(right, left);
        route.length = 1;
      }
      route
        .slice(1)
        .forEach((to, step) => steps.push({ from: route[step]!, to, weight: step === 0 ? weight : null }));
      routes.get(left)!.set(right, route);
    }
  }
  return {
    after,
    before: new Map(Array.from(before, ([vertex, half]) => [vertex, whole.get(half) ?? half])),
    steps,
    route: (left, right) => routes.get(after.get(left)!)?.get(before.get(right)!),
  };
}

/** Vertices share a half if they border on the same base and lead to the same vertices, with no weights to keep apart. */
function halvesOf(
  links: Link[],
  side: 'left' | 'right',
  other: 'left' | 'right',
  baseOf: (vertex: Vertex) => number,
): Map<Vertex, Half> {
  const neighbours = new Map<Vertex, string[]>();
  for (const link of links) {
    if (!neighbours.has(link[side])) neighbours.set(link[side], []);
    neighbours
      .get(link[side])!
      .push(link.weight === null ? link[other].id : `${link[side].id}\n${link[other].id}`);
  }
  const shared = new Map<string, Half>();
  return new Map(
    Array.from(neighbours, ([vertex, ids]) => {
      const base = baseOf(vertex);
      const key = [base, vertex.type, ...ids.sort()].join('\t');
      if (!shared.has(key)) shared.set(key, { bases: [base, base], weight: null, mates: new Map() });
      return [vertex, shared.get(key)!];
    }),
  );
}

/** A half with several mates takes the stretch that all its exons share, up to their middle; its mates take the rest. */
function growHalves(lefts: Set<Half>, rights: Set<Half>): void {
  const nearest = (half: Half, reach: (mate: Half) => number, pick: (a: number, b: number) => number) =>
    Array.from(half.mates.keys(), reach).reduce((a, b) => pick(a, b));
  const middle = (left: Half, right: Half) => Math.floor((left.bases[0] + right.bases[1] - 1) / 2);
  for (const left of lefts) left.bases[1] = nearest(left, (right) => middle(left, right), Math.min);
  for (const right of rights) right.bases[0] = nearest(right, (left) => middle(left, right), Math.max) + 1;
  for (const left of lefts) left.bases[1] = nearest(left, (right) => right.bases[0], Math.min) - 1;
  for (const right of rights) right.bases[0] = nearest(right, (left) => left.bases[1], Math.max) + 1;
}
