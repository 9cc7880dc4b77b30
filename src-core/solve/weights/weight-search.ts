/**
 * The exact search, with the weights settled before any path is routed. It needs no unknowns, since if many
 * arcs need a fragment, some can have only one. Where that cannot be shown, the general search takes over.
 * See docs/algorithms.md#weights-first.
 */
import type { Clock } from '../../clock/clock';
import type { Network } from '../../graph/network';
import { FragmentCover } from '../search/fragment-cover';
import type { Search } from '../search/search';
import type { Solution } from '../search/solution';
import { Division, type Filling } from './division';
import type { Rooms, RoomyPiece } from './rooms';
import { SumTables } from './sum-tables';

/** Tuned: an arc that costs more to branch on is better left to the general search, which lists twins only once. */
const MOST_COST = 100_000;

/** Tuned: each cut that is kept may spare making a division, and costs a look for every filling. */
const MOST_CUTS = 3;

/** A rough cost (docs/algorithms.md#work). */
const WORK_PER_FILLING = 10;

/** The tables along a branch then take 8 MB. A deeper one is left to the general search. */
const MOST_SUMS_KEPT = 1e6;

type Steps = Generator<Solution | 'paused', void>;

/** Complete, like `Search`, and used in the same way. */
export class WeightSearch {
  private readonly lightestFirst: number[];
  private readonly fragments: FragmentCover;
  private readonly stack: SumTables;
  private steps!: Steps;
  private pauseAt = Infinity;

  constructor(
    private readonly network: Network,
    private readonly rooms: Rooms,
    private readonly search: Search,
    private readonly clock: Clock,
  ) {
    const { flow } = network;
    this.lightestFirst = [...flow.keys()].sort((a, b) => flow[a]! - flow[b]!);
    this.fragments = new FragmentCover(network, clock);
    this.stack = new SumTables(clock);
  }

  /** Each arc of the cut as one piece. */
  get wholeCut(): RoomyPiece[] {
    return this.search.wholeCut.map((piece) => ({ ...piece, room: this.rooms.through(piece.arc) }));
  }

  aimAt(paths: number, pieces: readonly RoomyPiece[] = this.wholeCut): void {
    this.steps = this.exploreFrom(pieces, paths);
  }

  next(pauseAt = Infinity): Solution | 'exhausted' | 'paused' {
    this.pauseAt = pauseAt;
    return this.steps.next().value ?? 'exhausted';
  }

  private *exploreFrom(pieces: readonly RoomyPiece[], paths: number): Steps {
    this.stack.top = 0;
    const root = Division.of(this.network.flow, this.stack, pieces, paths - pieces.length);
    if (root.slack >= 0 && this.canMeetFloors(root, this.lightestFirst)) yield* this.explore(root);
  }

  /** `fragments` must hold the division's floors. */
  private *explore(division: Division): Steps {
    const { clock, fragments, stack } = this;
    clock.progress.states++;
    const needsSplit = division.floors.some((floor) => floor > 0);
    const branching = needsSplit && stack.top < MOST_SUMS_KEPT && this.arcsToBranchOn(division);
    if (!branching) return yield* this.route(division);
    /** Each has proved too full before, and so is likely to again. */
    const cuts = [branching.cut];
    /** For the children. Arcs that need a fragment here are the likeliest to end one. */
    const order = [
      ...this.lightestFirst.filter((arc) => division.floors[arc]! > 0),
      ...this.lightestFirst.filter((arc) => division.floors[arc]! === 0),
    ];
    for (const arc of branching.arcs) {
      for (const filling of division.fillings(arc, this.rooms.through(arc))) {
        clock.spend(WORK_PER_FILLING);
        if (clock.work >= this.pauseAt) yield 'paused';
        if (cuts.some((cut) => this.overfills(cut, division, filling))) continue;
        const child = division.after(filling);
        // Only now, since making the child may add tables of the parent's, which must stay.
        const { top } = stack;
        if (this.canMeetFloors(child, order)) yield* this.explore(child);
        else if (cuts.length < MOST_CUTS) cuts.push(fragments.fullCut());
        stack.top = top;
      }
      // Every decomposition with no more fragments on this arc has now been tried.
      division.floors[arc]!++;
    }
  }

  private canMeetFloors(division: Division, arcs: readonly number[]): boolean {
    const { fragments } = this;
    this.clock.spend(2 * arcs.length);
    fragments.reset(division.slack);
    for (const arc of arcs)
      for (let floor = division.updatedFloor(arc); floor > 0; floor--) if (!fragments.add(arc)) return false;
    return true;
  }

  /** Whether the cut would need more fragments after the filling than there can be. */
  private overfills(cut: readonly number[], division: Division, filling: Filling): boolean {
    this.clock.spend(cut.length);
    const { floors } = division;
    let excess = -2 * division.slackAfter(filling);
    for (const arc of cut) if (floors[arc]! > 0) excess += floors[arc]!;
    for (let place = 0; place < cut.length && excess > 0; place++) {
      const arc = cut[place]!;
      if (floors[arc]! > 0) excess -= floors[arc]! - division.floorAfter(filling, arc);
    }
    return excess > 0;
  }

  /** Arcs with few fillings that cannot all take a fragment more than their floors, and the cut that shows it. */
  private arcsToBranchOn(division: Division): { arcs: number[]; cut: number[] } | undefined {
    const { fragments } = this;
    const candidates = this.lightestFirst
      .filter((arc) => division.floors[arc] === 0 || division.floors[arc] === 1)
      .map((arc) => ({ arc, cost: division.costToBranchOn(arc) }))
      .filter(({ cost }) => cost <= MOST_COST)
      .sort((a, b) => a.cost - b.cost)
      .map(({ arc }) => arc);
    this.clock.spend(4 * candidates.length);
    const last = candidates.findIndex((arc) => !fragments.add(arc));
    if (last < 0) return undefined;
    const cut = fragments.fullCut();
    return { arcs: candidates.slice(0, last + 1).filter((arc) => cut.includes(arc)), cut };
  }

  /** The general search knows nothing of floors and rooms, so it covers all that this branch stands for, and more. */
  private *route({ pieces, slack }: Division): Steps {
    const { search } = this;
    search.aimAt(pieces.length + slack, pieces);
    for (
      let outcome = search.next(this.pauseAt);
      outcome !== 'exhausted';
      outcome = search.next(this.pauseAt)
    )
      yield outcome;
  }
}
