/** A node of the search tree. See docs/algorithms.md#the-search. */
import type { Board } from './board';
import { Bundle } from './bundle';
import { NO_TERMS } from './form';
import type { Mask } from './mask';
import type { RequirementMasks } from './requirement-masks';
import { BOTH, LEFT, RIGHT, type Sides } from './sides';

/** A partial decomposition. Invariant: the bundles along each arc that is not open add up to its flow. */
export interface State {
  bundles: Bundle[];
  /** Bundles that run from source to sink, and on which nothing more depends. */
  finished: Finished | undefined;
  /** How many more times a bundle may be split. */
  slack: number;
  /** The range of each unknown. */
  low: readonly number[];
  high: readonly number[];
  /** The requirements that are not yet sure to be met. */
  pending: Mask;
}

export interface Finished {
  bundle: Bundle;
  earlier: Finished | undefined;
}

/** A state, with what must be taken back on leaving it. */
export interface Step {
  state: State;
  /** Arcs that were closed on the way from its parent. */
  closed: number[];
  /** Arcs that gained a bundle on the way from its parent, once for each. */
  loaded: number[];
}

/** Some or all of the flow on an arc of the cut. */
export interface Piece {
  arc: number;
  weight: number;
}

/** One bundle for each piece of the cut. Every path crosses the cut once, so the rest of `paths` must be splits. */
export function firstStep(
  { network }: Board,
  pieces: readonly Piece[],
  masks: RequirementMasks,
  paths: number,
): Step {
  const { tail, head } = network;
  const bundles = pieces.map(({ arc, weight }) => {
    const trace = { arc, earlier: undefined };
    return new Bundle(tail[arc]!, head[arc]!, weight, NO_TERMS, weight, weight, masks.allowing[arc]!, trace);
  });
  const slack = paths - bundles.length;
  const state = { bundles, finished: undefined, slack, low: [], high: [], pending: masks.all };
  return { state, closed: [], loaded: pieces.map(({ arc }) => arc) };
}

/** With no split, unknown or requirement left, nothing links the sides, and the left is searched before the right. */
export function sidesToSearch({ slack, low, pending }: State, board: Board): Sides {
  if (slack > 0 || low.length > 0 || pending !== 0n) return BOTH;
  return board.openOn[LEFT]! > 0 ? LEFT : RIGHT;
}

/** Sets finished bundles aside, so that states which differ only in those have one key. */
export function retireFinished(state: State, sink: number): void {
  const { bundles } = state;
  let kept = 0;
  for (const bundle of bundles) {
    const isWholePath = bundle.left === 0 && bundle.right === sink;
    if (isWholePath && bundle.terms.length === 0 && bundle.mayServe === 0n) {
      state.finished = { bundle, earlier: state.finished };
    } else {
      bundles[kept++] = bundle;
    }
  }
  if (kept < bundles.length) bundles.length = kept;
}
