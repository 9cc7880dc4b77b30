import { filled } from '../../graph/adjacency';
import type { Clock } from '../clock';
import type { Board } from './board';
import { BOTH, LEFT, RIGHT, type Bundle, type State } from './state';
import { countSubsets, lastEffort } from './subset-sum';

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

/** Bounds the splits that a state still needs, and picks the move that is most likely to fail. */
export class Chooser {
  private readonly scratch: Bundle[] = [];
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
      return !this.allArcsAreSums(state, fresh ? BOTH : sides)
        ? undefined
        : this.routingMove(state, sides, undefined);
    }
    const { board } = this;
    const { bundles, slack } = state;
    // Each unmade arc needs one of the bundles that reach it to be split; arcs that share none need a split each.
    const unmade: { arc: number; reaching: Bundle[] }[] = [];
    for (const arc of board.lightestFirst) {
      if (board.isOpen[arc] && !this.isSum(bundles, arc, false))
        unmade.push({ arc, reaching: this.reaching(bundles, arc) });
    }
    if (unmade.length === 0) return this.routingMove(state, sides, undefined);
    const groups: Bundle[][] = [];
    const fewestFirst = unmade.toSorted((a, b) => a.reaching.length - b.reaching.length);
    for (const { reaching } of fewestFirst) {
      if (!groups.some((group) => group.some((bundle) => reaching.includes(bundle)))) groups.push(reaching);
    }
    if (groups.length > slack) return undefined;
    let splittable: Bundle[] | undefined;
    if (groups.length === slack) {
      for (const { reaching } of fewestFirst) {
        const touched = groups.filter((group) => group.some((bundle) => reaching.includes(bundle)));
        if (touched.length === 0) return undefined;
        if (touched.length === 1)
          groups[groups.indexOf(touched[0]!)] = touched[0]!.filter((bundle) => reaching.includes(bundle));
      }
      splittable = groups.flat();
    }
    let best = unmade[0]!;
    let fewest = Infinity;
    for (const option of unmade) {
      const flow = board.network.flow[option.arc]!;
      const light = option.reaching.filter((bundle) => bundle.least < flow).length;
      const ways =
        option.reaching.length * 2 ** light * (board.waiting[board.near[option.arc]!] === 0 ? 0.5 : 1);
      if (ways < fewest) [best, fewest] = [option, ways];
    }
    if (best.reaching.length === 0) return undefined;
    const routes = board.waiting[board.near[best.arc]!] === 0;
    const others = groups.filter((group) => !group.some((bundle) => best.reaching.includes(bundle))).length;
    return {
      arc: best.arc,
      candidates: best.reaching,
      routes,
      leastParts: 1,
      mostParts: slack - others,
      splittable,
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
    const { board, scratch } = this;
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
      if (unsplit ? way >= bundle.least : way > 0) scratch[count++] = bundle;
    }
    const sums = countSubsets(scratch, count, flow, enough);
    this.clock.spend(1 + ((bundles.length >> 2) + lastEffort()));
    return sums;
  }

  private reaching(bundles: readonly Bundle[], arc: number): Bundle[] {
    const { widest, network } = this.board;
    const near = this.board.near[arc]!;
    const side = this.board.side[near]!;
    if (this.board.waiting[near] === 0) return bundles.filter((bundle) => bundle.end(side) === near);
    return bundles.filter((bundle) => widest[bundle.end(side) * network.size + near]! > 0);
  }

  private routingMove(state: State, sides: number, splittable: Bundle[] | undefined): Move | undefined {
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
    return { arc: best, candidates, routes: true, leastParts: 0, mostParts: slack, splittable };
  }
}
