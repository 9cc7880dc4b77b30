import { overlaps, type Bounds } from './shapes';

const COLUMN = 64;

/** The places already taken, in columns so that a test looks only at its neighbours. */
export class Occupancy {
  private readonly columns: Bounds[][] = [];

  private around({ x, width }: Bounds): Bounds[][] {
    const found = [];
    for (let column = Math.max(0, Math.floor(x / COLUMN)); column * COLUMN <= x + width; column++) {
      found.push((this.columns[column] ??= []));
    }
    return found;
  }

  isFree(bounds: Bounds): boolean {
    return this.around(bounds).every((column) => column.every((other) => !overlaps(bounds, other)));
  }

  take(bounds: Bounds): void {
    for (const column of this.around(bounds)) column.push(bounds);
  }
}
