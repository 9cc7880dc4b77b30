/**
 * A Metropolis walk over divisions of the cut into pieces, which favours those with many equations and few pieces.
 * See docs/algorithms.md#guessing-weights.
 */
import type { Clock } from '../../clock/clock';
import type { DrawBelow } from '../heuristics/draws';
import { Equations } from './equations';
import type { RoomyPiece } from './rooms';

/** Tuned: a split must bring equations worth this, which is about one flow that equals a weight. */
const COST_OF_PIECE = 4.5;
/** Tuned: the walk takes a step that loses this much about one time in three. */
const TEMPERATURE = 1.5;
/** Draws for a doubtful piece, before any will do. Tuned: trades aim against variety. */
const DRAWS = 8;
/** The values that a drawn fraction can take. */
const FRACTION_STEPS = 2 ** 20;

/** Pieces go out and others come in, with the same total on each arc of the cut. */
interface Step {
  out: RoomyPiece[];
  in: RoomyPiece[];
}

export interface Guess {
  pieces: readonly RoomyPiece[];
  score: number;
}

export class Walk {
  private readonly equations: Equations;

  constructor(
    private readonly flow: readonly number[],
    wholeCut: readonly RoomyPiece[],
    private readonly below: DrawBelow,
    private readonly clock: Clock,
  ) {
    this.equations = new Equations(flow, clock);
    this.equations.replace([], wholeCut);
  }

  /** Walks on, and returns the best division that it passes. */
  bestWithin(steps: number): Guess {
    const { equations } = this;
    let best: Guess | undefined;
    let current = this.guess;
    for (let taken = 0; taken < steps; taken++) {
      this.clock.spend(current.pieces.length);
      const step = this.propose();
      if (!step) continue;
      equations.replace(step.out, step.in);
      const next = this.guess;
      const allowedLoss = -TEMPERATURE * Math.log((1 + this.below(FRACTION_STEPS)) / FRACTION_STEPS);
      if (current.score - next.score > allowedLoss) {
        equations.undo();
        continue;
      }
      current = next;
      if (!best || next.score > best.score) best = next;
    }
    return best ?? current;
  }

  private get guess(): Guess {
    const { pieces, worth } = this.equations;
    return { pieces, score: worth - COST_OF_PIECE * pieces.length };
  }

  /** Half of the steps only split. The rest join two pieces of one arc, and mostly split again in one of three ways. */
  private propose(): Step | undefined {
    const { pieces } = this.equations;
    if (this.below(2) === 0) return this.splitOffLikelyWeight(pieces, { out: [], in: [] });
    const first = this.anyOf(pieces);
    const second = this.doubtfulOf(pieces.filter((piece) => piece.arc === first.arc && piece !== first));
    if (!second) return undefined;
    const joined = weighing(first, first.weight + second.weight);
    const join = { out: [first, second], in: [joined] };
    const others = () => pieces.filter((piece) => piece !== first && piece !== second);
    const ways = [
      () => join,
      () => this.splitOff(first.weight, others(), join),
      () => this.splitOffLikelyWeight(others(), join),
      () => this.splitOffLikelyWeight([joined], join),
    ];
    return this.anyOf(ways)();
  }

  /** The weight is the flow of some arc, or what one piece leaves of that. */
  private splitOffLikelyWeight(from: readonly RoomyPiece[], step: Step): Step | undefined {
    const { equations, flow } = this;
    const arc = this.below(flow.length);
    const fitting =
      this.below(2) === 0 ? equations.pieces.filter(({ weight, room }) => weight <= room[arc]!) : [];
    const weight = flow[arc]! - (fitting.length > 0 ? this.anyOf(fitting).weight : 0);
    return this.splitOff(
      weight,
      from.filter(({ room }) => weight <= room[arc]!),
      step,
    );
  }

  /** Adds to `step` a split of one piece of `from`. */
  private splitOff(weight: number, from: readonly RoomyPiece[], step: Step): Step | undefined {
    const piece = weight > 0 && this.doubtfulOf(from.filter((piece) => piece.weight > weight));
    if (!piece) return undefined;
    const halves = [weighing(piece, weight), weighing(piece, piece.weight - weight)];
    return step.in.includes(piece)
      ? { out: step.out, in: halves }
      : { out: [...step.out, piece], in: [...step.in, ...halves] };
  }

  /** Leans towards pieces that no other arc shows, since those are the likeliest to be wrong or several paths. */
  private doubtfulOf(pieces: readonly RoomyPiece[]): RoomyPiece | undefined {
    if (pieces.length === 0) return undefined;
    let piece = this.anyOf(pieces);
    for (let draw = 1; draw < DRAWS && this.equations.isSeenAlone(piece); draw++) piece = this.anyOf(pieces);
    return piece;
  }

  private anyOf<T>(items: readonly T[]): T {
    return items[this.below(items.length)]!;
  }
}

function weighing({ arc, room }: RoomyPiece, weight: number): RoomyPiece {
  return { arc, weight, room };
}
