/**
 * The short equations that hold between the flows and a set of weights, as evidence that those are the weights of a
 * small decomposition. See docs/algorithms.md#guessing-weights.
 */
import type { Clock } from '../../clock/clock';
import { filled } from '../../graph/adjacency';
import type { RoomyPiece } from './rooms';

/**
 * What an arc is worth if its flow is one weight, or the sum of two, or of three. Each is about the logarithm of
 * how much likelier that is with true weights than by chance. Sums of four are mostly chance.
 */
export const WORTH_BY_TERMS = [5, 3, 1.3];
const MOST_TERMS = WORTH_BY_TERMS.length;
/** So few sums then fall on a slot that holds another flow. */
const SLOTS_PER_ARC = 64;
/** A rough cost (docs/algorithms.md#work): so many sums are looked up in one step. */
const SUMS_PER_STEP = 10;

export class Equations {
  pieces: readonly RoomyPiece[] = [];
  worth = 0;
  /** At `arc × MOST_TERMS + terms - 1`, how many sums of so many pieces make up the arc's flow. */
  private readonly counts: number[];
  /** A hash table of the arcs by the low bits of their flows, in chains that end in -1. */
  private readonly firstInSlot: Int16Array;
  private readonly nextInSlot: number[];
  /** For `undo`: what there was before, and each place in `counts` that has changed, followed by its change. */
  private before = { pieces: this.pieces, worth: 0 };
  private readonly changes: number[] = [];
  /** The pieces' weights in a row, for the hot loop. */
  private readonly weights: number[] = [];

  constructor(
    private readonly flow: readonly number[],
    private readonly clock: Clock,
  ) {
    this.counts = filled(flow.length * MOST_TERMS, 0);
    const firstInSlot = (this.firstInSlot = new Int16Array(
      2 ** Math.ceil(Math.log2(SLOTS_PER_ARC * flow.length)),
    ).fill(-1));
    this.nextInSlot = flow.map((amount, arc) => {
      const slot = amount & (firstInSlot.length - 1);
      const next = firstInSlot[slot]!;
      firstInSlot[slot] = arc;
      return next;
    });
  }

  /** The fewest pieces that make up the arc's flow; `Infinity` if they are too many to count. */
  private termsFor(arc: number): number {
    for (let terms = 1; terms <= MOST_TERMS; terms++)
      if (this.counts[arc * MOST_TERMS + terms - 1]! > 0) return terms;
    return Infinity;
  }

  /** Whether its weight is the flow of some arc outside the cut. */
  isSeenAlone(piece: RoomyPiece): boolean {
    const { firstInSlot, nextInSlot, flow } = this;
    for (let arc = firstInSlot[piece.weight & (firstInSlot.length - 1)]!; arc >= 0; arc = nextInSlot[arc]!)
      if (flow[arc] === piece.weight && arc !== piece.arc && fits(piece, arc)) return true;
    return false;
  }

  replace(out: readonly RoomyPiece[], added: readonly RoomyPiece[]): void {
    this.before = { pieces: this.pieces, worth: this.worth };
    this.changes.length = 0;
    const pieces = this.pieces.slice();
    for (const piece of out) {
      pieces[pieces.indexOf(piece)] = pieces.at(-1)!;
      pieces.pop();
      this.countSums(piece, pieces, -1);
    }
    for (const piece of added) {
      this.countSums(piece, pieces, 1);
      pieces.push(piece);
    }
    this.pieces = pieces;
  }

  /** Takes back the last `replace`, without going through the sums again. */
  undo(): void {
    const { changes, counts, before } = this;
    for (let at = 0; at < changes.length; at += 2) counts[changes[at]!]! -= changes[at + 1]!;
    this.pieces = before.pieces;
    this.worth = before.worth;
  }

  /** Goes through the sums of a piece with up to two of `pieces`. */
  private countSums(piece: RoomyPiece, pieces: readonly RoomyPiece[], change: number): void {
    const { weights, firstInSlot } = this;
    const lowBits = firstInSlot.length - 1;
    this.countSum(piece.weight, change, piece);
    for (let second = 0; second < pieces.length; second++) {
      const two = piece.weight + (weights[second] = pieces[second]!.weight);
      if (firstInSlot[two & lowBits]! >= 0) this.countSum(two, change, piece, pieces[second]);
      for (let third = 0; third < second; third++) {
        const three = two + weights[third]!;
        if (firstInSlot[three & lowBits]! >= 0)
          this.countSum(three, change, piece, pieces[second], pieces[third]);
      }
    }
    this.clock.spend(4 + Math.floor(pieces.length ** 2 / 2 / SUMS_PER_STEP));
  }

  private countSum(
    sum: number,
    change: number,
    first: RoomyPiece,
    second?: RoomyPiece,
    third?: RoomyPiece,
  ): void {
    const { firstInSlot, nextInSlot, flow } = this;
    for (let arc = firstInSlot[sum & (firstInSlot.length - 1)]!; arc >= 0; arc = nextInSlot[arc]!) {
      this.clock.spend(1);
      if (flow[arc] !== sum || !fits(first, arc) || !fits(second, arc) || !fits(third, arc)) continue;
      const place = arc * MOST_TERMS + (third ? 2 : second ? 1 : 0);
      this.worth -= this.worthOf(arc);
      this.counts[place]! += change;
      this.worth += this.worthOf(arc);
      this.changes.push(place, change);
    }
  }

  private worthOf(arc: number): number {
    const terms = this.termsFor(arc);
    return terms > MOST_TERMS ? 0 : WORTH_BY_TERMS[terms - 1]!;
  }
}

function fits(piece: RoomyPiece | undefined, arc: number): boolean {
  return !piece || piece.weight <= piece.room[arc]!;
}
