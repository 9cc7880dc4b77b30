/**
 * The fewest paths through one vertex. Its arcs fall into groups whose flows in and out are equal, and a group
 * needs one path less than it has arcs. See docs/algorithms.md#hubs.
 */
import type { Clock } from '../../clock/clock';
import { filled } from '../../graph/adjacency';
import { greedyWidth } from '../../graph/greedy-width';
import type { Network, Route } from '../../graph/network';
import { minimumCover } from '../../graph/width';

/** A set of a vertex's arcs is the bits of a small integer. */
const MOST_ARCS = 30;
/** Each pair of balanced sets is compared. Where they are more, they are also too easy to find to raise the bound much. */
const MOST_BALANCED_SETS = 10_000;
/** A rough cost (docs/algorithms.md#work): so many pairs of sets are compared in one step. */
const PAIRS_PER_STEP = 32;

/** The fewest paths that meet `floor` on each arc, and give each vertex as many as it needs by itself. */
export function hubBound(network: Network, floor: readonly number[], clock: Clock): number {
  const { size, tail, head, flow } = network;
  // Each inner vertex becomes an arc, from an entry to an exit.
  const [entry, exit] = [(vertex: number) => 2 * vertex - 1, (vertex: number) => 2 * vertex];
  const split = { size: entry(size - 1) + 1, tail: tail.map(exit), head: head.map(entry) };
  const [floors, load] = [floor.slice(), flow.slice()];
  arcsAt(network)
    .slice(1, -1)
    .forEach((arcs, index) => {
      const vertex = index + 1;
      split.tail.push(entry(vertex));
      split.head.push(exit(vertex));
      floors.push(arcs.length - (balancedGroups(network, vertex, arcs, clock)?.length ?? arcs.length));
      load.push(arcs.reduce((sum, arc) => sum + (head[arc] === vertex ? flow[arc]! : 0), 0));
    });
  return minimumCover(split, floors, load, clock).paths;
}

/** A minimum decomposition of a network with one inner vertex, unless it is too large. */
export function decomposeHub(network: Network, clock: Clock): Route[] | undefined {
  const { flow } = network;
  // Each widest path empties an arc, and the last empties two.
  return balancedGroups(network, 1, [...flow.keys()], clock)?.flatMap((group) =>
    greedyWidth(
      network,
      clock,
      flow.map((amount, arc) => (group.includes(arc) ? amount : 0)),
    ),
  );
}

function arcsAt({ size, tail, head }: Network): number[][] {
  const arcs = Array.from({ length: size }, (): number[] => []);
  tail.forEach((from, arc) => [from, head[arc]!].forEach((vertex) => arcs[vertex]!.push(arc)));
  return arcs;
}

/** As many groups as can be. Their unions, one more each time, are a longest chain of balanced sets. */
function balancedGroups(
  { head, flow }: Network,
  vertex: number,
  arcs: readonly number[],
  clock: Clock,
): number[][] | undefined {
  if (arcs.length > MOST_ARCS) return undefined;
  const sets = balancedSets(
    arcs.map((arc) => (head[arc] === vertex ? flow[arc]! : -flow[arc]!)),
    clock,
  );
  if (!sets) return undefined;
  const length = filled(sets.length, 0);
  const previous = filled(sets.length, 0);
  sets.forEach((set, place) => {
    clock.spend(Math.ceil(place / PAIRS_PER_STEP));
    for (let earlier = 0; earlier < place; earlier++) {
      const isInside = (sets[earlier]! & ~set) === 0;
      if (!isInside || length[earlier]! < length[place]!) continue;
      length[place] = length[earlier]! + 1;
      previous[place] = earlier;
    }
  });
  const groups: number[][] = [];
  for (let place = sets.length - 1; place > 0; place = previous[place]!) {
    const added = sets[place]! & ~sets[previous[place]!]!;
    groups.push(arcs.filter((_, bit) => (added >> bit) & 1));
  }
  return groups;
}

/** The sets whose amounts add up to 0, by meeting in the middle. They come in rising order, so each after its subsets. */
function balancedSets(amounts: readonly number[], clock: Clock): number[] | undefined {
  const half = amounts.length >> 1;
  const sumsBySet = (items: readonly number[]) =>
    items.reduce((sums, item) => sums.concat(sums.map((sum) => sum + item)), [0]);
  const [low, high] = [sumsBySet(amounts.slice(0, half)), sumsBySet(amounts.slice(half))];
  clock.spend(2 * (low.length + high.length));
  const lowSets = new Map<number, number[]>();
  low.forEach((sum, set) => lowSets.get(sum)?.push(set) ?? lowSets.set(sum, [set]));
  const sets: number[] = [];
  for (let highSet = 0; highSet < high.length; highSet++) {
    for (const lowSet of lowSets.get(-high[highSet]!) ?? []) sets.push((highSet << half) | lowSet);
    if (sets.length > MOST_BALANCED_SETS) return undefined;
  }
  return sets;
}
