/**
 * What the integer programs of all models share: some paths, each with a weight, that meet the constraints.
 * See docs/models.md#integer-programs.
 *
 * Each slot holds a path or stays empty. It has a 0/1 variable for each arc, and these form a flow of at most 1. An
 * amount that the path carries, such as its weight, is a second flow, which may only use the arcs that are taken.
 */
import type { Clock } from '../../../clock/clock';
import type { Route } from '../../../graph/network';
import { BestPaths } from '../graph/best-paths';
import type { CountedGraph, Requirement } from '../graph/counted-graph';
import { Program, times, type Term } from './highs';

/** With more variables for arcs than this, HiGHS can go for seconds without looking at the clock. */
const MOST_SLOTS_TIMES_ARCS = 20_000;
/** Larger amounts are scaled down to this and no longer kept whole, since a unit would be lost in the tolerances. */
const MOST_WHOLE = 1e6;
/** HiGHS's own. An arc that is taken by so little can carry that share of an amount, which must stay well under 1. */
const USUAL_TOLERANCE = 1e-6;
const MOST_LEAK = 0.1;

export interface ModelRoute extends Route {
  slack?: number;
}

/** What a search for a model's answer came to. */
export interface Outcome {
  routes?: ModelRoute[];
  /** No answer has fewer paths, or a smaller error where that is what the model minimises. Infinite if there is none. */
  bound: number;
  /** Whether the bound comes from HiGHS. */
  restsOnFloats?: boolean;
}

export interface Layout {
  mostPaths: number;
  /** Arcs that the answer must cover. */
  covered: readonly number[];
  /** Those of them in one cut, so that no path takes two. Each gets a slot of its own, which breaks the symmetry. */
  pinned: readonly number[];
  /** The largest amount that a path may carry, in whole units. */
  largest: number;
}

/** An amount that each slot's path carries. */
export interface Carried {
  /** Its variable per slot. */
  totals: number[];
  /** Per arc, the variables whose sum is the arc's load. */
  onArc: number[][];
}

interface Slot {
  /** The variable of each arc that it may take, in the order of the arcs. */
  takes: Map<number, number>;
  /** Whether it holds a path. */
  used: number;
}

export const fitsInProgram = ({ tail, requirements }: CountedGraph, slots: number): boolean =>
  slots * requirements.reduce((sum, { arcs }) => sum + arcs.length, tail.length) <= MOST_SLOTS_TIMES_ARCS;

export class PathProgram extends Program {
  /** Whole units per unit of the program. */
  readonly unit: number;
  private readonly slots: Slot[];
  private weights: Carried | undefined;

  constructor(
    private readonly graph: CountedGraph,
    private readonly layout: Layout,
  ) {
    super();
    this.unit = Math.max(1, layout.largest / MOST_WHOLE);
    this.slots = Array.from({ length: layout.mostPaths }, (_, slot) => this.addSlot(layout.pinned[slot]));
    for (const arc of layout.covered) this.require(1, times(1, this.takersOf(arc)), Infinity);
  }

  /**
   * Gives the slots after the pinned ones to further arcs of the same cut, which the answer need not cover: if any
   * path takes such an arc, its slot does.
   */
  reserve(arcs: readonly number[]): void {
    this.slots.slice(this.layout.pinned.length).forEach(({ takes }, place) => {
      const own = takes.get(arcs[place] ?? -1);
      if (own === undefined) return;
      for (const other of this.takersOf(arcs[place]!)) if (other !== own) this.requireAtLeast(own, 1, other);
    });
  }

  /** `most` bounds what one path carries over an arc, in whole units. */
  carry(most: (arc: number) => number, cost = 0): Carried {
    const onArc = this.graph.tail.map((): number[] => []);
    const totals = this.slots.map(({ takes }, slot) => {
      const pinned = this.layout.pinned[slot];
      const mostInSlot = Math.min(this.layout.largest, pinned === undefined ? Infinity : most(pinned));
      const carried = new Map<number, number>();
      for (const [arc, taken] of takes) {
        const limit = Math.min(most(arc), mostInSlot) / this.unit;
        const amount = this.variable(limit);
        this.require(0, [...times(limit, [taken]), [amount, -1]], Infinity);
        carried.set(arc, amount);
        onArc[arc]!.push(amount);
      }
      const total = this.variable(mostInSlot / this.unit, { cost, whole: this.unit === 1 });
      this.conserve(carried, total);
      return total;
    });
    return { totals, onArc };
  }

  /** Per arc, the variable of a flow that belongs to no slot. */
  anyFlow(): number[] {
    const amounts = this.graph.tail.map(() => this.variable(Infinity));
    this.conserve(new Map(amounts.entries()), this.variable(Infinity));
    return amounts;
  }

  /** Gives each path a weight of 1 or more. Without this, each weighs 1 and demands ask only that it exists. */
  weigh(most: (arc: number) => number): Carried {
    const weights = (this.weights = this.carry(most));
    this.slots.forEach(({ used }, slot) => this.requireAtLeast(weights.totals[slot]!, 1 / this.unit, used));
    return weights;
  }

  /** Adds the constraints, and solves. The routes are rounded, so the caller must check them. */
  solveForRoutes(clock: Clock, slacks?: Carried): Outcome {
    for (const requirement of this.graph.requirements) this.addRequirement(requirement);
    const tolerance = Math.min(USUAL_TOLERANCE, (MOST_LEAK * this.unit) / this.layout.largest);
    const { values, bound } = this.solve(clock, tolerance);
    const amountOf = ({ totals }: Carried, slot: number) => Math.round(values![totals[slot]!]! * this.unit);
    const routes =
      values &&
      this.slots.map(({ takes }, slot): ModelRoute => ({
        arcs: [...takes.keys()].filter((arc) => values[takes.get(arc)!]! > 0.5),
        weight: this.weights ? Math.max(1, amountOf(this.weights, slot)) : 1,
        ...(slacks && { slack: amountOf(slacks, slot) }),
      }));
    // Scaled down, a thin path or a narrow interval falls within the tolerances, and HiGHS can then miss every solution.
    const isTrusted = this.unit === 1 || bound < Infinity;
    return {
      routes: routes && joinEqual(routes.filter(({ arcs }) => arcs.length > 0)),
      // Costs are whole, so a bound rounds up, unless it is only above a whole number by the tolerances.
      bound: isTrusted ? Math.ceil((bound - MOST_LEAK) * this.unit) : -Infinity,
      restsOnFloats: true,
    };
  }

  /** The variables that say which slots take the arc. */
  private takersOf(arc: number): number[] {
    return this.slots.flatMap(({ takes }) => takes.get(arc) ?? []);
  }

  private addSlot(pinned: number | undefined): Slot {
    const { graph } = this;
    const viaPin = new BestPaths(
      graph,
      graph.tail.map((_, arc) => Number(arc === pinned)),
    );
    const arcs = [...graph.tail.keys()].filter((arc) => pinned === undefined || viaPin.gainThrough(arc) > 0);
    const takes = new Map(arcs.map((arc) => [arc, this.variable(1, { whole: true })]));
    const used = this.variable(1, { whole: true });
    this.conserve(takes, used);
    if (pinned !== undefined) this.require(1, [[takes.get(pinned)!, 1]], 1);
    return { takes, used };
  }

  /** Makes the arcs' variables a flow, of which `total` leaves the source. */
  private conserve(onArcs: ReadonlyMap<number, number>, total: number): void {
    const { size, tail, head } = this.graph;
    const balances = Array.from({ length: size }, (): Term[] => []);
    balances[0]!.push([total, 1]);
    for (const [arc, variable] of onArcs) {
      balances[tail[arc]!]!.push([variable, -1]);
      balances[head[arc]!]!.push([variable, 1]);
    }
    for (const terms of balances.slice(0, -1)) if (terms.length > 0) this.require(0, terms, 0);
  }

  /** Each slot meets a part of it, from 0 to 1, and only if it takes all its arcs and has that part of its demand. */
  private addRequirement({ arcs, least }: Requirement): void {
    const weights = least > 1 ? this.weights : undefined;
    const parts = this.slots.flatMap(({ takes }, slot) => {
      if (!arcs.every((arc) => takes.has(arc))) return [];
      const part = this.variable(1, { whole: !weights || this.graph.singleDemand });
      for (const arc of arcs) this.requireAtLeast(takes.get(arc)!, 1, part);
      if (weights) this.requireAtLeast(weights.totals[slot]!, least / this.unit, part);
      return [part];
    });
    this.require(1, times(1, parts), Infinity);
  }
}

/** Slots that hold the same path are one route. */
function joinEqual(routes: readonly ModelRoute[]): ModelRoute[] {
  const joined = new Map<string, ModelRoute>();
  for (const route of routes) {
    const same = joined.get(String(route.arcs));
    if (!same) joined.set(String(route.arcs), route);
    else {
      same.weight += route.weight;
      if (route.slack) same.slack! += route.slack;
    }
  }
  return [...joined.values()];
}
