// An Aho–Corasick automaton over the reads' patterns. Its state is the longest end of a path that begins some
// pattern, so the path that collects the most from the patterns that it contains is a longest path over states.
import type { Chain } from '../constraints/constraint';
import type { ReadClass } from './read-classes';
import type { SpliceGraph } from './splice-graph';

/** The read classes that a path can give, each with its weight. */
export interface Column {
  classes: number[];
  weights: number[];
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

export class PatternIndex {
  /** The first states are the single nodes, so state 0 is the start marker. */
  private readonly states: State[] = [];
  private readonly children = new Map<number, number>();
  private readonly byDepth: number[];
  private readonly byNode: number[];
  private readonly slotOfClass: Int32Array;

  constructor(
    private readonly graph: SpliceGraph,
    classes: readonly ReadClass[],
  ) {
    graph.exons.forEach((_, node) => this.addState(-1, node));
    classes.forEach(({ patterns }, index) => {
      for (const { chain, weight } of patterns) {
        let state = chain[0]!;
        for (let at = 1; at < chain.length; at++) {
          state = this.children.get(this.key(state, chain[at]!)) ?? this.addState(state, chain[at]!);
        }
        this.states[state]!.own.classes.push(index);
        this.states[state]!.own.weights.push(weight);
      }
    });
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

  /** Start-to-end paths, best first, each through some state that the earlier ones missed. */
  *bestPaths(rewardOfClass: ArrayLike<number>, costOfNode: readonly number[]): Generator<Chain> {
    const { states, byNode } = this;
    const reward = new Array<number>(states.length).fill(0);
    for (const index of this.byDepth) {
      const { own, shorter, node } = states[index]!;
      let sum = shorter >= 0 ? reward[shorter]! : -costOfNode[node]!;
      for (let at = 0; at < own.classes.length; at++)
        sum += rewardOfClass[own.classes[at]!]! * own.weights[at]!;
      reward[index] = sum;
    }

    const upTo = new Array<number>(states.length).fill(-Infinity);
    const previous = new Array<number>(states.length).fill(-1);
    upTo[0] = 0;
    for (const index of byNode) {
      for (const next of states[index]!.successors) {
        const score = upTo[index]! + reward[next]!;
        if (score <= upTo[next]!) continue;
        upTo[next] = score;
        previous[next] = index;
      }
    }
    const onward = states.map(({ node }) => (node === this.graph.exons.length - 1 ? 0 : -Infinity));
    const following = new Array<number>(states.length).fill(-1);
    for (let at = byNode.length - 1; at >= 0; at--) {
      const index = byNode[at]!;
      for (const next of states[index]!.successors) {
        const score = reward[next]! + onward[next]!;
        if (score <= onward[index]!) continue;
        onward[index] = score;
        following[index] = next;
      }
    }

    const through = upTo.map((score, index) => score + onward[index]!);
    for (;;) {
      let best = 0;
      for (let index = 1; index < through.length; index++) if (through[index]! > through[best]!) best = index;
      if (through[best] === -Infinity) return;
      const visited: number[] = [];
      for (let state = best; state >= 0; state = previous[state]!) visited.push(state);
      visited.reverse();
      for (let state = following[best]!; state >= 0; state = following[state]!) visited.push(state);
      for (const state of visited) through[state] = -Infinity;
      yield visited.map((state) => states[state]!.node);
    }
  }

  private key(state: number, node: number): number {
    return state * this.graph.exons.length + node;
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
