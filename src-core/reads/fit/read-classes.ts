// The read model: which chains of nodes could have given each fragment, and how likely each is to. Fragments that
// agree in this form an equivalence class. See docs/reads.md#fit.
import type { Chain } from '../../model/constraint';
import { longestFragment } from '../loci/collapse';
import { END_SLACK, type GeneEvidence } from '../../model/evidence';
import { type Placement, Placer } from '../graph/placement';
import { ReadTips } from '../graph/read-tips';
import { Depths } from '../measures/coverage';
import { type Pool, poolsOf } from '../measures/sample-evidence';
import type { SpliceGraph } from '../graph/splice-graph';

/** A transcript gives a class's reads in proportion to the summed weights of the patterns that it contains. */
export interface Pattern {
  chain: Chain;
  weight: number;
}

export interface ReadClass {
  reads: number;
  patterns: Pattern[];
  /**
   * What the reads show: one chain, or two if several routes lie between the mates. That of a long read includes
   * the marker of a start or end at which it lies.
   */
  seen: [Chain] | [Chain, Chain];
}

type Reading = Pick<ReadClass, 'patterns' | 'seen'>;

/** Annotated ends are offered whether or not reads pile up there, so a read beside one may well have broken off. */
const LEAST_BREAKS_WITH_GUIDES = 0.04;
/** Libraries have more fragments of odd length than a normal curve allows. */
const ODD_LENGTH = 0.02;
/** Collapsing fragments blurs their lengths by about this many bases. */
const COLLAPSE_BLUR = 25;
/** Weights are rounded to fifths, so that pairs of like length fall into one class. */
const WEIGHT_STEPS = 5;
/** Mates with more routes between them say next to nothing, and only the longer one is used. */
const MAX_ROUTE_STEPS = 200;

const plainReading = (chain: Chain): Reading => ({ patterns: [{ chain, weight: 1 }], seen: [chain] });

/**
 * The ways in which a long read can have come to stop at `tip`, in its outermost node: by breaking off, or with a
 * transcript that stops near by. Each chain runs outwards from that node. The first is the break.
 */
function waysToStop(graph: SpliceGraph, tips: ReadTips, outermost: number, tip: number): Pattern[] {
  const { exons, next } = graph;
  const [side, step, marker] =
    tips.direction > 0 ? ([0, -1, 0] as const) : ([1, 1, exons.length - 1] as const);
  let breakRate: number | undefined;
  const ways: Pattern[] = [];
  const outwards: Chain = [];
  for (let node = outermost; ; node += step) {
    if (Math.abs(exons[node]![side] - tip) > END_SLACK.long) break;
    if (side === 0 ? next[0]!.includes(node) : next[node]!.includes(marker)) {
      ways.push({ chain: [...outwards, marker], weight: 1 });
      breakRate ??= tips.breakRateAt(exons[node]![side]);
    }
    if (exons[node + step]?.[1 - side] !== exons[node]![side] + step) break;
    outwards.push(node + step);
  }
  return [{ chain: [], weight: Math.min(breakRate ?? 1, 1) }, ...ways];
}

/** A long read that begins or stops where transcripts do speaks mostly for those transcripts. */
function longReading(
  graph: SpliceGraph,
  [left, right]: ReadTips[],
  { chain, first, last }: Placement,
): Reading {
  const [starts, ends] = [
    waysToStop(graph, left!, chain[0]!, first),
    waysToStop(graph, right!, chain.at(-1)!, last),
  ];
  const joined = (before: Chain, after: Chain) => before.toReversed().concat(chain, after);
  const patterns = starts.flatMap((before) =>
    ends.map((after) => ({ chain: joined(before.chain, after.chain), weight: before.weight * after.weight })),
  );
  const shown = ([, nearest]: Pattern[]) => (nearest?.chain.length === 1 ? nearest.chain : []);
  return { patterns, seen: [joined(shown(starts), shown(ends))] };
}

/** Every route between two mates that a fragment could span, weighted by how usual its length is. */
function pairedReading(
  graph: SpliceGraph,
  evidence: GeneEvidence,
  left: Placement,
  right: Placement,
): Reading {
  const size = (node: number) => graph.exons[node]![1] - graph.exons[node]![0] + 1;
  const [tail, head] = [left.chain.at(-1)!, right.chain[0]!];
  if (tail === head) return plainReading(left.chain.concat(right.chain.slice(1)));
  let known =
    graph.exons[left.chain[0]!]![0] - left.first + right.last - graph.exons[right.chain.at(-1)!]![1];
  for (const node of left.chain) known += size(node);
  for (const node of right.chain) known += size(node);

  const spread = Math.hypot(evidence.fragmentSpread, COLLAPSE_BLUR);
  const reach = longestFragment(evidence);
  const patterns: Pattern[] = [];
  const route: number[] = [];
  let steps = 0;
  const walk = (node: number, length: number) => {
    for (const next of graph.next[node]!) {
      if (next > head || ++steps > MAX_ROUTE_STEPS) return;
      if (next === head) {
        const usual = Math.exp(-(((length - evidence.fragmentLength) / spread) ** 2) / 2);
        patterns.push({
          chain: left.chain.concat(route, right.chain),
          weight: Math.round(WEIGHT_STEPS * usual) / WEIGHT_STEPS || ODD_LENGTH,
        });
      } else if (length + size(next) <= reach) {
        route.push(next);
        walk(next, length + size(next));
        route.pop();
      }
    }
  };
  walk(tail, known);
  if (patterns.length === 0 || steps > MAX_ROUTE_STEPS) {
    return plainReading(left.chain.length >= right.chain.length ? left.chain : right.chain);
  }
  return patterns.length === 1
    ? plainReading(patterns[0]!.chain)
    : { patterns, seen: [left.chain, right.chain] };
}

/** Groups the evidence's reads by what they say about the graph. Reads that miss it are left out. */
export function classifyReads(graph: SpliceGraph, evidence: GeneEvidence): ReadClass[] {
  const placer = new Placer(graph, END_SLACK[evidence.readType]);
  const exons = graph.exons.filter((exon) => exon !== null);
  const depths = evidence.readType === 'long' ? Depths.of(evidence.coverage) : undefined;
  const tips = depths
    ? ([1, -1] as const).map(
        (direction) =>
          new ReadTips(evidence, depths, exons, direction, evidence.guides && LEAST_BREAKS_WITH_GUIDES),
      )
    : [];
  const classes = new Map<string, ReadClass>();
  for (const { blocks, mate, reads } of evidence.chains) {
    const [left, right] = [placer.place(blocks), mate && placer.place(mate)];
    const placed = left ?? right;
    if (!placed) continue;
    const reading =
      left && right
        ? pairedReading(graph, evidence, left, right)
        : evidence.readType === 'long'
          ? longReading(graph, tips, placed)
          : plainReading(placed.chain);
    let key = '';
    for (const { chain, weight } of reading.patterns) key += `${chain.join()}:${weight} `;
    const known = classes.get(key);
    if (known) known.reads += reads;
    else classes.set(key, { patterns: reading.patterns, seen: reading.seen, reads });
  }
  return [...classes.values()];
}

export interface ClassifiedPool extends Pool {
  classes: readonly ReadClass[];
}

/** The classes of each type of read that the gene has on its graph. */
export function classifyPools(graph: SpliceGraph, evidence: GeneEvidence): ClassifiedPool[] {
  return poolsOf(evidence)
    .map((pool) => ({ ...pool, classes: classifyReads(graph, pool.evidence) }))
    .filter(({ classes }) => classes.length > 0);
}
