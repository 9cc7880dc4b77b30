import { filled } from '../../graph/adjacency';
import type { Clock } from '../../clock/clock';
import type { Board } from './board';
import { BOTH, LEFT, RIGHT, type Bundle, type State } from './state';
import { SubsetSums } from './subset-sums';

/** The arc to branch on: which bundles run through it, wholly or in part? */
export interface Move {
  arc: number;
  candidates: Bundle[];
  /** Whether the bundles are at the arc and move along it. If not, they are only split. */
  routes: boolean;
  /** The fewest and most bundles that the move can split. */
  leastParts: number;
  mostParts: number;
  /** Set when the slack is spoken for, so that only these bundles may be split. */
  splittable: Bundle[] | undefined;
}

/** An open arc whose flow is no sum of whole bundles, and the bundles that can get to it. */
interface Unmade {
  arc: number;
  reaching: Bundle[];
}

/** Bounds the splits that a state still needs, and picks the move that is most likely to fail. */
export class Chooser {
  private readonly sums = new SubsetSums();
  private readonly present: number[];
  private readonly checkOrder: number[];

  constructor(
    private readonly board: Board,
    private readonly clock: Clock,
  ) {
    this.present = filled(board.network.size, 0);
    this.checkOrder = board.lightestFirst.slice();
  }

  /** `undefined` if the state has no solution. `fresh` says that its weights differ from its parent's. */
  choose(state: State, sides: number, fresh: boolean): Move | undefined {
    if (this.splitsToFit(state) > state.slack) return undefined;
    if (state.slack === 0) {
      return this.allArcsAreSums(state, fresh ? BOTH : sides) ? this.routingMove(state, sides) : undefined;
    }
    const unmade: Unmade[] = [];
    for (const arc of this.board.lightestFirst) {
      if (!this.board.isOpen[arc] || this.isSum(state.bundles, arc, false)) continue;
      unmade.push({ arc, reaching: this.reaching(state.bundles, arc) });
    }
    return unmade.length > 0 ? this.splittingMove(unmade, state.slack) : this.routingMove(state, sides);
  }

  /** Splits that are needed anyway come first, wherever their arc lies, so that none is tried blindly. */
  private splittingMove(unmade: readonly Unmade[], slack: number): Move | undefined {
    const { waiting, near, network } = this.board;
    const groups = groupsToSplit(
      unmade.map(({ reaching }) => reaching),
      slack,
    );
    if (!groups) return undefined;
    const isReady = (arc: number) => waiting[near[arc]!] === 0;
    const waysToFill = ({ arc, reaching }: Unmade) => {
      const light = reaching.filter(({ least }) => least < network.flow[arc]!).length;
      return reaching.length * 2 ** (isReady(arc) ? light - 1 : light);
    };
    const ways = unmade.map(waysToFill);
    const { arc, reaching } = unmade[ways.indexOf(Math.min(...ways))]!;
    if (reaching.length === 0) return undefined;
    const neededElsewhere = groups.filter((group) => !sharesAny(group, reaching)).length;
    return {
      arc,
      candidates: reaching,
      routes: isReady(arc),
      leastParts: 1,
      mostParts: slack - neededElsewhere,
      splittable: groups.length === slack ? groups.flat() : undefined,
    };
  }

  /** A bundle that is heavier than the widest way out must be split until its pieces fit. */
  private splitsToFit({ bundles }: State): number {
    const { widestOut } = this.board;
    let splits = 0;
    for (const { least, left, right } of bundles) {
      const room = Math.min(widestOut[left]!, widestOut[right]!);
      if (least > room) splits += Math.ceil(least / room) - 1;
    }
    return splits;
  }

  /** Arcs that failed lately are tried first. */
  private allArcsAreSums({ bundles }: State, sides: number): boolean {
    const { board, checkOrder } = this;
    for (let index = 0; index < checkOrder.length; index++) {
      const arc = checkOrder[index]!;
      if (!board.isOpen[arc] || !(sides & board.side[board.near[arc]!]!) || this.isSum(bundles, arc, true))
        continue;
      for (; index > 0; index--) checkOrder[index] = checkOrder[index - 1]!;
      checkOrder[0] = arc;
      return false;
    }
    return true;
  }

  /** Whether whole bundles can make up the arc's flow; if `unsplit`, each must also fit the way there. */
  private isSum(bundles: readonly Bundle[], arc: number, unsplit: boolean): boolean {
    return this.countSums(bundles, arc, unsplit, 1) > 0;
  }

  private countSums(bundles: readonly Bundle[], arc: number, unsplit: boolean, enough: number): number {
    const { board, sums } = this;
    const { widest } = board;
    const { size } = board.network;
    const near = board.near[arc]!;
    const isRight = board.side[near] === RIGHT;
    const isReady = board.waiting[near] === 0;
    const flow = board.network.flow[arc]!;
    const room = unsplit ? Math.min(flow, board.widestOut[board.far[arc]!]!) : flow;
    let count = 0;
    for (let index = 0; index < bundles.length; index++) {
      const bundle = bundles[index]!;
      if (bundle.least > room) continue;
      const end = isRight ? bundle.right : bundle.left;
      if (isReady && end !== near) continue;
      const way = widest[end * size + near]!;
      if (unsplit ? way >= bundle.least : way > 0) sums.items[count++] = bundle;
    }
    sums.size = count;
    const found = sums.count(flow, enough);
    this.clock.spend(1 + (bundles.length >> 2) + sums.steps);
    return found;
  }

  private reaching(bundles: readonly Bundle[], arc: number): Bundle[] {
    const { widest, network } = this.board;
    const near = this.board.near[arc]!;
    const side = this.board.side[near]!;
    if (this.board.waiting[near] === 0) return bundles.filter((bundle) => bundle.end(side) === near);
    return bundles.filter((bundle) => widest[bundle.end(side) * network.size + near]! > 0);
  }

  /** Of the arcs that all their bundles have reached, the one with the fewest ways to be filled. */
  private routingMove(state: State, sides: number): Move | undefined {
    const { board, present } = this;
    const { bundles, slack } = state;
    present.fill(0);
    for (const { left, right } of bundles) {
      present[left]!++;
      present[right]!++;
    }
    let best = -1;
    let bestScore = Infinity;
    const lacking = [0, 0, 0];
    for (let vertex = 0; vertex < present.length; vertex++) {
      if (board.waiting[vertex]! > 0 || board.remaining[vertex] === 0 || !(sides & board.side[vertex]!))
        continue;
      lacking[board.side[vertex]!]! += Math.max(0, board.remaining[vertex]! - present[vertex]!);
      for (const arc of board.onward[vertex]!) {
        if (!board.isOpen[arc]) continue;
        const sums = this.countSums(bundles, arc, slack === 0, 8);
        if (sums === 0 && slack === 0) return undefined;
        const score = sums + (slack > 0 ? present[vertex]! : 0);
        if (score < bestScore) [best, bestScore] = [arc, score];
      }
    }
    if (Math.max(lacking[LEFT]!, lacking[RIGHT]!) > slack) return undefined;
    const candidates = this.reaching(bundles, best);
    return { arc: best, candidates, routes: true, leastParts: 0, mostParts: slack, splittable: undefined };
  }
}

function sharesAny(a: readonly Bundle[], b: readonly Bundle[]): boolean {
  return a.some((bundle) => b.includes(bundle));
}

/**
 * One bundle of each list must be split. Returns disjoint groups that each need a split, or `undefined` if
 * `slack` is too little. With just enough, a list that meets one group alone narrows that group.
 */
function groupsToSplit(lists: Bundle[][], slack: number): Bundle[][] | undefined {
  const groups: Bundle[][] = [];
  for (const list of lists.sort((a, b) => a.length - b.length)) {
    if (!groups.some((group) => sharesAny(group, list))) groups.push(list);
  }
  if (groups.length > slack) return undefined;
  for (const list of groups.length === slack ? lists : []) {
    const [only, another] = groups.filter((group) => sharesAny(group, list));
    if (!only) return undefined;
    if (!another) groups[groups.indexOf(only)] = only.filter((bundle) => list.includes(bundle));
  }
  return groups;
}
