/** A node of the search for weights: the cut, divided into pieces. See docs/algorithms.md#weights-first. */
import { filled } from '../../graph/adjacency';
import { narrowed, type Room, type RoomyPiece } from './rooms';
import type { SumTable, SumTables } from './sum-tables';

/** A piece, with what the branches so far have said of it. */
interface BoundPiece extends RoomyPiece {
  /** It is one path, and will not be split. */
  isFinal: boolean;
}

/** One way to fill an arc with no more fragments than its floor: the pieces that go `whole`, and any split. */
export interface Filling {
  arc: number;
  /** For a path through the arc. */
  room: Room;
  whole: readonly BoundPiece[];
  split?: Split;
}

/** A `fragment` of one piece makes up what the whole ones lack. */
interface Split {
  piece: BoundPiece;
  fragment: number;
}

/** Tuned: a filling without a split leaves all the slack, and so more to search. */
const COST_OF_NO_SPLIT = 6;

/** In place of a floor, for an arc that is filled or that has too many sums to tell anything. */
const IGNORED = -1;

/** Spares an array for each table. */
const weights: number[] = [];

export class Division {
  /** Per arc; `null` if it has too many sums. */
  private readonly tables: (SumTable | null | undefined)[];

  private constructor(
    private readonly flow: readonly number[],
    private readonly stack: SumTables,
    /** Heaviest first. */
    readonly pieces: readonly BoundPiece[],
    readonly slack: number,
    /** Per arc, the fewest fragments that must pass it. */
    readonly floors: number[],
  ) {
    this.tables = new Array<undefined>(flow.length);
  }

  /** The root of a search, in which any piece may be split. */
  static of(
    flow: readonly number[],
    stack: SumTables,
    given: readonly RoomyPiece[],
    slack: number,
  ): Division {
    const pieces = given
      .map(({ arc, weight, room }) => ({ arc, weight, room, isFinal: false }))
      .sort(heaviestFirst);
    const floors = filled(flow.length, 0);
    for (const { arc } of pieces) floors[arc] = IGNORED;
    return new Division(flow, stack, pieces, slack, floors);
  }

  /** Gives an arc without a floor one of 1 if no whole pieces make up its flow. */
  updatedFloor(arc: number): number {
    if (this.floors[arc] !== 0) return this.floors[arc]!;
    const table = this.tableOf(arc);
    return (this.floors[arc] = !table ? IGNORED : table.hasLimit ? 0 : 1);
  }

  /** A guide to the work of trying the arc's `fillings`. */
  costToBranchOn(arc: number): number {
    const table = this.tableOf(arc);
    if (!table) return Infinity;
    const sums = (table.middle - table.start) * (table.end - table.middle);
    return sums * this.splittableFor(arc).length * (this.floors[arc] === 0 ? COST_OF_NO_SPLIT : 1);
  }

  /** The arc's floor must be 0 or 1. */
  fillings(arc: number, room: Room): Filling[] {
    const fitting = this.pieces.filter((piece) => piece.weight <= piece.room[arc]!);
    const takesFragment = this.floors[arc] === 1;
    const splittable = takesFragment ? this.splittableFor(arc) : [];
    const fillings: Filling[] = [];
    const extend = (whole: BoundPiece[], next: number, lacking: number) => {
      if (lacking === 0) {
        if (!takesFragment) fillings.push({ arc, room, whole });
        return;
      }
      for (const piece of splittable) {
        if (lacking < piece.weight && lacking <= piece.room[arc]! && !whole.includes(piece))
          fillings.push({ arc, room, whole, split: { piece, fragment: lacking } });
      }
      for (let place = next; place < fitting.length; place++) {
        const piece = fitting[place]!;
        if (piece.weight <= lacking) extend([...whole, piece], place + 1, lacking - piece.weight);
      }
    };
    extend([], 0, this.flow[arc]!);
    return fillings;
  }

  slackAfter({ split }: Filling): number {
    return split ? this.slack - 1 : this.slack;
  }

  /**
   * What is left of a positive floor after the filling. The two new pieces are fragments no longer, and each may
   * be one of those that the arc needed; but to need no more, it must be a sum with them.
   */
  floorAfter(filling: Filling, arc: number): number {
    const { room, split } = filling;
    const floor = this.floors[arc]!;
    if (arc === filling.arc) return 0;
    if (!split) return floor;
    const { piece, fragment } = split;
    const rest = piece.weight - fragment;
    const fragmentFits = fragment <= piece.room[arc]! && fragment <= room[arc]!;
    const restFits = rest <= piece.room[arc]!;
    const left = floor - Number(fragmentFits) - Number(restFits);
    if (left > 0) return left;
    const mayNeedNone =
      (fragmentFits && restFits && this.mayBeSumWith(arc, piece.weight)) ||
      (floor === 1 && fragmentFits && this.mayBeSumWith(arc, fragment)) ||
      (floor === 1 && restFits && this.mayBeSumWith(arc, rest));
    return mayNeedNone ? 0 : 1;
  }

  /** The pieces on the filled arc are final, and must keep to ways through it. */
  after(filling: Filling): Division {
    const { arc, room, whole, split } = filling;
    const onArc = (piece: BoundPiece, weight: number): BoundPiece => ({
      arc: piece.arc,
      weight,
      room: narrowed(piece.room, room),
      isFinal: true,
    });
    const pieces = this.pieces.map((piece) => {
      if (piece === split?.piece) return { ...piece, weight: piece.weight - split.fragment };
      return whole.includes(piece) ? onArc(piece, piece.weight) : piece;
    });
    if (split) pieces.push(onArc(split.piece, split.fragment));
    pieces.sort(heaviestFirst);
    const floors = this.floors.map((floor, other) => (floor > 0 ? this.floorAfter(filling, other) : floor));
    floors[arc] = IGNORED;
    return new Division(this.flow, this.stack, pieces, this.slackAfter(filling), floors);
  }

  private mayBeSumWith(arc: number, weight: number): boolean {
    const table = this.tableOf(arc);
    return !table || this.stack.has(table, this.flow[arc]! - weight);
  }

  private splittableFor(arc: number): BoundPiece[] {
    return this.pieces.filter(({ isFinal, room }) => !isFinal && room[arc]! > 0);
  }

  private tableOf(arc: number): SumTable | null {
    if (this.tables[arc] !== undefined) return this.tables[arc];
    let count = 0;
    for (const { weight, room } of this.pieces) if (weight <= room[arc]!) weights[count++] = weight;
    return (this.tables[arc] = this.stack.push(weights, count, this.flow[arc]!) ?? null);
  }
}

function heaviestFirst(a: BoundPiece, b: BoundPiece): number {
  return b.weight - a.weight;
}
