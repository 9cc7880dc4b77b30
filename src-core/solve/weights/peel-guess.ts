/** Paths for guessed weights, some of which may be wrong. See docs/algorithms.md#guessing-weights. */
import type { Clock } from '../../clock/clock';
import { filled, filledAmounts } from '../../graph/adjacency';
import { arcsToSink, type Network, type Route } from '../../graph/network';
import { WORTH_BY_TERMS } from './equations';
import type { RoomyPiece } from './rooms';

/**
 * Peels off one piece after another, each time the one whose path is best borne out by equations. It stops when no
 * piece has a path left, and returns the flow that remains.
 */
export function peelGuess(
  network: Network,
  guess: readonly RoomyPiece[],
  clock: Clock,
): { routes: Route[]; left: number[] } {
  const left = network.flow.slice();
  const routes: Route[] = [];
  let pieces = guess;
  for (;;) {
    clock.spend(pieces.length * (pieces.length + left.length));
    const termsFor = shortSums(pieces);
    const best = pieces
      .flatMap((piece) => likeliestRoute(network, left, piece, termsFor) ?? [])
      .sort((a, b) => b.gainPerArc - a.gainPerArc)[0];
    if (!best) return { routes, left };
    const { piece, arcs } = best;
    for (const arc of arcs) left[arc]! -= piece.weight;
    routes.push({ weight: piece.weight, arcs });
    pieces = pieces.filter((other) => other !== piece);
  }
}

/** The fewest terms, up to two, that make each sum of weights. */
function shortSums(pieces: readonly RoomyPiece[]): Map<number, number> {
  const termsFor = new Map([[0, 0]]);
  pieces.forEach(({ weight }, place) => {
    for (let other = 0; other < place; other++) termsFor.set(weight + pieces[other]!.weight, 2);
  });
  for (const { weight } of pieces) termsFor.set(weight, 1);
  return termsFor;
}

/** A longest path through the piece's own arc. An arc gains if the piece shortens its sum, and loses if it spoils one. */
function likeliestRoute(
  { size, tail, head }: Network,
  left: readonly number[],
  piece: RoomyPiece,
  termsFor: ReadonlyMap<number, number>,
) {
  const { weight, room } = piece;
  const gainTo = filledAmounts(size, -Infinity);
  const reachedBy = filled(size, -1);
  gainTo[0] = 0;
  // Every path crosses the cut, and the piece has room on no other arc of it.
  for (let arc = 0; arc < left.length; arc++) {
    if (left[arc]! < weight || room[arc]! < weight) continue;
    const before = termsFor.get(left[arc]!) ?? Infinity;
    const after = termsFor.get(left[arc]! - weight) ?? Infinity;
    const gain = after < before ? WORTH_BY_TERMS[after]! : -(WORTH_BY_TERMS[before - 1] ?? 0);
    const total = gainTo[tail[arc]!]! + gain;
    if (total <= gainTo[head[arc]!]!) continue;
    gainTo[head[arc]!] = total;
    reachedBy[head[arc]!] = arc;
  }
  const arcs = arcsToSink(tail, reachedBy);
  return arcs.length > 0 ? { piece, arcs, gainPerArc: gainTo[size - 1]! / arcs.length } : undefined;
}
