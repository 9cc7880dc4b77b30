/**
 * Picks the arc to branch on by the fail-first principle, after forward checking: every open arc, however far
 * away, must be a sum of bundles that can get to it. See docs/algorithms.md#choosing-an-arc.
 */
import { filled } from '../../graph/adjacency';
import type { Clock } from '../../clock/clock';
import type { Board } from './board';
import type { Bundle } from './bundle';
import type { Move } from './filling';
import { FragmentCover } from './fragment-cover';
import { BOTH, includesSide, LEFT, RIGHT, type Sides } from './sides';
import { groupsToSplit, sharesAny, splitsToFit } from './split-bounds';
import type { State } from './state';
import { SubsetSums } from './subset-sums';

/** Ways to fill an arc are counted up to this. Tuned: more would rank arcs better, and cost more at each state. */
const MOST_WAYS_COUNTED = 8;

/** An open arc whose flow is no sum of whole bundles, so that one of those `reaching` it must be split. */
interface Unfillable {
  arc: number;
  reaching: Bundle[];
}

export class Chooser {
  private readonly sums = new SubsetSums();
  /** Per vertex, the bundles that end there. Kept only to spare an array for each state. */
  private readonly bundlesAt: number[];
  /** The move-to-front rule: an arc that failed lately is likely to fail again. */
  private readonly checkOrder: number[];

  private readonly fragments: FragmentCover;

  constructor(
    private readonly board: Board,
    private readonly clock: Clock,
  ) {
    this.bundlesAt = filled(board.network.size, 0);
    this.fragments = new FragmentCover(board.network, clock);
    this.checkOrder = board.lightestFirst.slice();
  }

  /** `undefined` if the state has no solution. */
  choose(state: State, sides: Sides, hasNewWeights: boolean): Move | undefined {
    const { bundles, slack } = state;
    if (splitsToFit(bundles, this.board) > slack) return undefined;
    if (slack > 0) {
      const unfillable = this.unfillableArcs(state);
      if (!unfillable) return undefined;
      if (unfillable.length > 0) return this.splittingMove(unfillable, slack);
    } else {
      // A side that is not being searched needs checking again only when the weights change.
      if (!this.allArcsAreSums(bundles, hasNewWeights ? BOTH : sides)) return undefined;
    }
    return this.routingMove(state, sides);
  }

  /** `undefined` if the splits that are left cannot give each a fragment. */
  private unfillableArcs({ bundles, slack }: State): Unfillable[] | undefined {
    const unfillable: Unfillable[] = [];
    this.fragments.reset(slack);
    for (const arc of this.board.lightestFirst) {
      if (!this.board.isOpen[arc] || this.isSum(bundles, arc, false)) continue;
      if (!this.fragments.add(arc)) return undefined;
      unfillable.push({ arc, reaching: this.reaching(bundles, arc) });
    }
    return unfillable;
  }

  private allArcsAreSums(bundles: readonly Bundle[], sides: Sides): boolean {
    const { board, checkOrder } = this;
    for (let index = 0; index < checkOrder.length; index++) {
      const arc = checkOrder[index]!;
      if (board.isOpen[arc] && includesSide(sides, board.sideOf(arc)) && !this.isSum(bundles, arc, true)) {
        moveToFront(checkOrder, index);
        return false;
      }
    }
    return true;
  }

  /** Splits that are needed anyway come first, wherever their arc lies, so that none is tried blindly. */
  private splittingMove(unfillable: readonly Unfillable[], slack: number): Move | undefined {
    const lists = unfillable.map(({ reaching }) => reaching);
    const groups = groupsToSplit(lists, slack);
    if (!groups) return undefined;
    const ways = unfillable.map((one) => this.roughWaysToFill(one));
    const { arc, reaching } = unfillable[ways.indexOf(Math.min(...ways))]!;
    if (reaching.length === 0) return undefined;
    const neededElsewhere = groups.filter((group) => !sharesAny(group, reaching)).length;
    return {
      arc,
      candidates: reaching,
      routes: this.board.isReady(this.board.near[arc]!),
      leastParts: 1,
      mostParts: slack - neededElsewhere,
      splittable: groups.length === slack ? groups.flat() : undefined,
    };
  }

  /** A bundle to split, times a set of lighter ones to go whole. Halved to favour a move that also closes its arc. */
  private roughWaysToFill({ arc, reaching }: Unfillable): number {
    const { board } = this;
    const lighter = reaching.filter(({ least }) => least < board.network.flow[arc]!).length;
    return reaching.length * 2 ** (board.isReady(board.near[arc]!) ? lighter - 1 : lighter);
  }

  /** Of the arcs at ready vertices, the one with the fewest ways to be filled. */
  private routingMove({ bundles, slack }: State, sides: Sides): Move | undefined {
    const { board } = this;
    const bundlesAt = this.countBundlesAtVertices(bundles);
    let best = -1;
    let fewestWays = Infinity;
    /** Per side. Each open arc needs a bundle, so a ready vertex with too few needs splits. */
    const lacking = [0, 0, 0];
    for (let vertex = 0; vertex < bundlesAt.length; vertex++) {
      const side = board.side[vertex]!;
      if (!board.isReady(vertex) || board.openOutOf[vertex] === 0 || !includesSide(sides, side)) continue;
      lacking[side]! += Math.max(0, board.openOutOf[vertex]! - bundlesAt[vertex]!);
      const waysBySplitting = slack > 0 ? bundlesAt[vertex]! : 0;
      for (const arc of board.onward[vertex]!) {
        if (!board.isOpen[arc]) continue;
        const sums = this.countSums(bundles, arc, slack === 0, MOST_WAYS_COUNTED);
        if (sums === 0 && slack === 0) return undefined;
        if (sums + waysBySplitting >= fewestWays) continue;
        best = arc;
        fewestWays = sums + waysBySplitting;
      }
    }
    // A split adds a bundle at both ends, so it may serve both sides.
    if (Math.max(lacking[LEFT]!, lacking[RIGHT]!) > slack) return undefined;
    const candidates = this.reaching(bundles, best);
    return { arc: best, candidates, routes: true, leastParts: 0, mostParts: slack, splittable: undefined };
  }

  private countBundlesAtVertices(bundles: readonly Bundle[]): readonly number[] {
    const { bundlesAt } = this;
    bundlesAt.fill(0);
    for (const { left, right } of bundles) {
      bundlesAt[left]!++;
      bundlesAt[right]!++;
    }
    return bundlesAt;
  }

  private isSum(bundles: readonly Bundle[], arc: number, noSplitsLeft: boolean): boolean {
    return this.countSums(bundles, arc, noSplitsLeft, 1) > 0;
  }

  /**
   * The sets of whole bundles that can make up the arc's flow, up to `enough`. With no splits left, each must
   * also fit the way to the arc, and on from it.
   */
  private countSums(bundles: readonly Bundle[], arc: number, noSplitsLeft: boolean, enough: number): number {
    const { board, sums } = this;
    const near = board.near[arc]!;
    const isRight = board.side[near] === RIGHT;
    const isReady = board.isReady(near);
    const flow = board.network.flow[arc]!;
    const room = noSplitsLeft ? Math.min(flow, board.widestToEnd[board.far[arc]!]!) : flow;
    let size = 0;
    for (let index = 0; index < bundles.length; index++) {
      const bundle = bundles[index]!;
      if (bundle.least > room) continue;
      const end = isRight ? bundle.right : bundle.left;
      if (isReady && end !== near) continue;
      const widest = board.widestBetween(end, near);
      if (noSplitsLeft ? widest >= bundle.least : widest > 0) sums.items[size++] = bundle;
    }
    sums.size = size;
    const found = sums.count(flow, enough);
    this.clock.spend(workToSift(bundles) + sums.steps);
    return found;
  }

  /** The bundles that are at the arc, or can still get to it. */
  private reaching(bundles: readonly Bundle[], arc: number): Bundle[] {
    const { board } = this;
    const near = board.near[arc]!;
    const side = board.sideOf(arc);
    if (board.isReady(near)) return bundles.filter((bundle) => bundle.end(side) === near);
    return bundles.filter((bundle) => board.widestBetween(bundle.end(side), near) > 0);
  }
}

function moveToFront(items: number[], index: number): void {
  const item = items[index]!;
  for (; index > 0; index--) items[index] = items[index - 1]!;
  items[0] = item;
}

/** A rough cost (docs/algorithms.md#work): a glance at a bundle counts as a quarter of a step. */
function workToSift(bundles: readonly Bundle[]): number {
  return 1 + (bundles.length >> 2);
}
