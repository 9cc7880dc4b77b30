// An Aho–Corasick automaton over the reads' patterns. Its state is the longest end of a path that begins some
// pattern, so the path that collects the most from the patterns that it contains is a longest path over states.
// See docs/reads.md#fit.
import type { Chain } from '../../model/constraint';
import type { ReadClass } from './read-classes';
import type { SpliceGraph } from '../graph/splice-graph';

/** The read classes that a path can give, each with its weight. */
export interface Column {
  classes: number[];
  weights: number[];
}

/** What a path pays for each node that it visits, and for the node at which it ends. */
export interface PathCosts {
  ofNode?: readonly number[];
  ofEndingAt?: readonly number[];
}

interface State {
  node: number;
  depth: number;
  parent: number;
  /** The state for the longest proper end of this one's chain; -1 for a single node. */
  shorter: number;
  /** The patterns that are exactly this state's chain. */
  own: Column;
  successors: number[];
}

/** Per state, the score of the best route between it and a marker, and the next state on that route or -1. */
interface Routes {
  scores: Float64Array;
  links: Int32Array;
}

const routesFor = (size: number): Routes => ({ scores: new Float64Array(size), links: new Int32Array(size) });

function cleared(routes: Routes): Routes {
  routes.scores.fill(-Infinity);
  routes.links.fill(-1);
  return routes;
}

function follow(links: Int32Array, from: number): number[] {
  const states: number[] = [];
  for (let state = from; state >= 0; state = links[state]!) states.push(state);
  return states;
}

function highest(scores: Float64Array): number {
  let best = 0;
  for (let index = 1; index < scores.length; index++) if (scores[index]! > scores[best]!) best = index;
  return best;
}

export class PatternIndex {
  /** The first states are the single nodes, so state 0 is the start marker. */
  private readonly states: State[] = [];
  private readonly children = new Map<number, number>();
  private readonly byDepth: number[];
  private readonly byNode: number[];
  private readonly slotOfClass: Int32Array;
  /** A search is repeated many times, and making these would cost as much as it does. */
  private readonly buffers: { rewards: Float64Array; before: Routes; after: Routes };

  constructor(
    private readonly graph: Pick<SpliceGraph, 'exons' | 'next'>,
    classes: readonly Pick<ReadClass, 'patterns'>[],
  ) {
    graph.exons.forEach((_, node) => this.addState(-1, node));
    classes.forEach(({ patterns }, index) => {
      for (const { chain, weight } of patterns) {
        const state = this.stateOf(chain);
        this.states[state]!.own.classes.push(index);
        this.states[state]!.own.weights.push(weight);
      }
    });
    // With a state of its own, each start and each end gets its best path.
    const end = graph.exons.length - 1;
    for (const head of graph.next[0]!) this.stateOf([0, head]);
    graph.next.forEach((heads, tail) => heads.includes(end) && this.stateOf([tail, end]));
    const { states } = this;
    const all = states.map((_, index) => index);
    this.byDepth = [...all].sort((a, b) => states[a]!.depth - states[b]!.depth);
    this.byNode = all.sort((a, b) => states[a]!.node - states[b]!.node);
    for (const index of this.byDepth) {
      const state = states[index]!;
      if (state.parent >= 0) state.shorter = this.step(states[state.parent]!.shorter, state.node);
    }
    states.forEach(
      (state, index) => (state.successors = graph.next[state.node]!.map((node) => this.step(index, node))),
    );
    this.buffers = {
      rewards: new Float64Array(this.size),
      before: routesFor(this.size),
      after: routesFor(this.size),
    };
    this.slotOfClass = new Int32Array(classes.length).fill(-1);
  }

  get size(): number {
    return this.states.length;
  }

  columnOf(path: Chain): Column {
    const column: Column = { classes: [], weights: [] };
    let current = -1;
    for (const node of path) {
      current = this.step(current, node);
      for (let state = current; state >= 0; state = this.states[state]!.shorter) {
        const { classes, weights } = this.states[state]!.own;
        for (let at = 0; at < classes.length; at++) {
          const slot = this.slotOfClass[classes[at]!]!;
          if (slot >= 0) {
            column.weights[slot]! += weights[at]!;
          } else {
            this.slotOfClass[classes[at]!] = column.classes.push(classes[at]!) - 1;
            column.weights.push(weights[at]!);
          }
        }
      }
    }
    for (const index of column.classes) this.slotOfClass[index] = -1;
    return column;
  }

  /** Start-to-end paths, best first, each through some state that the earlier ones missed. The next call ends this one. */
  *bestPaths(rewardOfClass: Float64Array, costs: PathCosts = {}): Generator<Chain> {
    const rewards = this.rewards(rewardOfClass, costs);
    const [before, after] = [this.bestBefore(rewards), this.bestAfter(rewards)];
    const through = before.scores;
    for (let state = 0; state < through.length; state++) through[state]! += after.scores[state]!;
    for (let best = highest(through); through[best] !== -Infinity; best = highest(through)) {
      const visited = follow(before.links, best).reverse().concat(follow(after.links, best).slice(1));
      for (const state of visited) through[state] = -Infinity;
      yield visited.map((state) => this.states[state]!.node);
    }
  }

  /** What a path gains on reaching each state. */
  private rewards(rewardOfClass: Float64Array, { ofNode, ofEndingAt }: PathCosts): Float64Array {
    const { rewards } = this.buffers;
    for (const index of this.byDepth) {
      const { own, shorter, node, depth, parent } = this.states[index]!;
      let sum = shorter >= 0 ? rewards[shorter]! : -(ofNode?.[node] ?? 0);
      if (ofEndingAt && depth === 2 && node === this.graph.exons.length - 1) sum -= ofEndingAt[parent]!;
      for (let at = 0; at < own.classes.length; at++)
        sum += rewardOfClass[own.classes[at]!]! * own.weights[at]!;
      rewards[index] = sum;
    }
    return rewards;
  }

  private bestBefore(rewards: Float64Array): Routes {
    const { scores, links } = cleared(this.buffers.before);
    scores[0] = 0;
    for (const index of this.byNode) {
      for (const next of this.states[index]!.successors) {
        const score = scores[index]! + rewards[next]!;
        if (score <= scores[next]!) continue;
        scores[next] = score;
        links[next] = index;
      }
    }
    return { scores, links };
  }

  private bestAfter(rewards: Float64Array): Routes {
    const { scores, links } = cleared(this.buffers.after);
    for (let at = this.size - 1; at >= 0; at--) {
      const index = this.byNode[at]!;
      const { node, successors } = this.states[index]!;
      if (node === this.graph.exons.length - 1) scores[index] = 0;
      for (const next of successors) {
        const score = rewards[next]! + scores[next]!;
        if (score <= scores[index]!) continue;
        scores[index] = score;
        links[index] = next;
      }
    }
    return { scores, links };
  }

  private key(state: number, node: number): number {
    return state * this.graph.exons.length + node;
  }

  private stateOf(chain: Chain): number {
    let state = chain[0]!;
    for (let at = 1; at < chain.length; at++)
      state = this.children.get(this.key(state, chain[at]!)) ?? this.addState(state, chain[at]!);
    return state;
  }

  private addState(parent: number, node: number): number {
    const depth = parent < 0 ? 1 : this.states[parent]!.depth + 1;
    const index = this.states.length;
    this.states.push({ node, depth, parent, shorter: -1, own: { classes: [], weights: [] }, successors: [] });
    if (parent >= 0) this.children.set(this.key(parent, node), index);
    return index;
  }

  private step(from: number, node: number): number {
    for (let state = from; state >= 0; state = this.states[state]!.shorter) {
      const child = this.children.get(this.key(state, node));
      if (child !== undefined) return child;
    }
    return node;
  }
}
