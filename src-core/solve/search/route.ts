/** Moving bundles along an arc, and propagating the moves that this forces. See docs/algorithms.md#the-search. */
import type { Board } from './board';
import type { RequirementMasks } from './requirement-masks';
import { RIGHT } from './sides';
import type { State, Step } from './state';

/** Closes `arc`, and moves the bundles at the indices `through` along it. They must add up to its flow. */
export function routeAlong(
  { state, closed, loaded }: Step,
  through: readonly number[],
  arc: number,
  board: Board,
  masks: RequirementMasks,
): void {
  const { bundles } = state;
  const far = board.far[arc]!;
  const isRight = board.sideOf(arc) === RIGHT;
  board.close(arc);
  closed.push(arc);
  for (const index of through) {
    const bundle = bundles[index]!;
    const mayServe = bundle.mayServe === 0n ? 0n : bundle.mayServe & masks.allowing[arc]!;
    bundles[index] = isRight
      ? bundle.routed(arc, bundle.left, far, mayServe)
      : bundle.routed(arc, far, bundle.right, mayServe);
    loaded.push(arc);
  }
  if (state.pending !== 0n) limitBundlesLeftAt(board.near[arc]!, state, board, masks);
}

/** Bundles that stay at a vertex must leave it by an open arc, so they can serve only what one of those allows. */
function limitBundlesLeftAt(vertex: number, { bundles }: State, board: Board, masks: RequirementMasks): void {
  const side = board.side[vertex]!;
  let stillAllowed = 0n;
  for (const arc of board.onward[vertex]!) if (board.isOpen[arc]) stillAllowed |= masks.allowing[arc]!;
  bundles.forEach((bundle, index) => {
    if (bundle.end(side) === vertex) bundles[index] = bundle.limitedTo(stillAllowed);
  });
}

/** Routes each arc that the step has left as the last at its vertex. That closes more arcs, so `closed` is a queue. */
export function routeLastArcs(step: Step, board: Board, masks: RequirementMasks): void {
  const { closed } = step;
  for (let index = 0; index < closed.length; index++) {
    routeLastArcAt(board.near[closed[index]!]!, step, board, masks);
    routeLastArcAt(board.far[closed[index]!]!, step, board, masks);
  }
}

/** A ready vertex's last open arc takes all the bundles there. Flow is conserved, so their weights fit it. */
function routeLastArcAt(vertex: number, step: Step, board: Board, masks: RequirementMasks): void {
  if (board.openOutOf[vertex] !== 1 || !board.isReady(vertex)) return;
  const { bundles } = step.state;
  const side = board.side[vertex]!;
  const through: number[] = [];
  for (let index = 0; index < bundles.length; index++)
    if (bundles[index]!.end(side) === vertex) through.push(index);
  const lastArc = board.onward[vertex]!.find((arc) => board.isOpen[arc])!;
  routeAlong(step, through, lastArc, board, masks);
}
