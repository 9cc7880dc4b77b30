/**
 * The dual simplex method, with Bland's rule and fraction-free pivots on BigInt (Edmonds 1967). A verdict of
 * "infeasible" becomes a proof, so no rounding is allowed. See docs/algorithms.md#integer-programs.
 */
import type { Clock } from '../../clock/clock';

/** A rough cost (docs/algorithms.md#work): two products and a division. */
const WORK_PER_CELL = 3;

/** `constant + terms · x ≥ 0`. Missing terms are 0. */
export interface Inequality {
  constant: number | bigint;
  terms: readonly (number | bigint)[];
}

/** Minimises `costs · x` over x ≥ 0. Costs ≥ 0 make x = 0 dual feasible, so it can start there. */
export class Simplex {
  private constructor(
    /** Row r says `divisor × variable r = row[0] + Σ row[j] × (non-basic variable j)`; x, then the slacks. */
    private readonly rows: bigint[][],
    private readonly objective: bigint[],
    /** Per column but the first, the row of its non-basic variable. */
    private readonly nonBasic: number[],
    /** The denominator that all cells share: the last pivot. */
    public divisor: bigint,
  ) {}

  static minimising(costs: readonly number[]): Simplex {
    const rows = costs.map((_, row) => [0n, ...costs.map((__, column) => (column === row ? 1n : 0n))]);
    return new Simplex(rows, [0n, ...costs.map(BigInt)], [-1, ...costs.keys()], 1n);
  }

  copy(): Simplex {
    return new Simplex(
      this.rows.map((row) => row.slice()),
      this.objective.slice(),
      this.nonBasic.slice(),
      this.divisor,
    );
  }

  get cells(): number {
    return this.rows.length * this.objective.length;
  }

  /** Variable `index`, times `divisor`. */
  scaledValue(index: number): bigint {
    return this.rows[index]![0]!;
  }

  /** Adds the inequality's slack as a row, written in the variables that are non-basic now. */
  require({ constant, terms }: Inequality): void {
    const row = this.objective.map(() => 0n);
    row[0] = BigInt(constant) * this.divisor;
    terms.forEach((term, index) => {
      const factor = BigInt(term);
      if (factor !== 0n) this.rows[index]!.forEach((cell, column) => (row[column]! += factor * cell));
    });
    this.rows.push(row);
  }

  /** Whether the inequalities can hold. Bland's rule, the first variable on every tie, keeps it from cycling. */
  solve(clock: Clock): boolean {
    for (;;) {
      const leaving = this.rows.findIndex((row) => row[0]! < 0n);
      if (leaving < 0) return true;
      const entering = this.cheapestToRaise(this.rows[leaving]!);
      // A negative variable that nothing can raise is the proof of infeasibility.
      if (entering < 0) return false;
      this.pivot(leaving, entering, clock);
    }
  }

  /** The ratio test: the column that raises the row at the least cost per unit, or -1 if none raises it. */
  private cheapestToRaise(row: readonly bigint[]): number {
    const { objective, nonBasic } = this;
    let best = -1;
    for (let column = 1; column < row.length; column++) {
      if (row[column]! <= 0n) continue;
      // The two ratios are compared by cross-multiplying.
      const extraCost = best < 0 ? -1n : objective[column]! * row[best]! - objective[best]! * row[column]!;
      if (extraCost < 0n || (extraCost === 0n && nonBasic[column]! < nonBasic[best]!)) best = column;
    }
    return best;
  }

  /** Every cell is a determinant of the first table, so the division by the last pivot leaves no remainder. */
  private pivot(leaving: number, entering: number, clock: Clock): void {
    const pivotRow = this.rows[leaving]!.slice();
    const pivot = pivotRow[entering]!;
    for (const row of [this.objective, ...this.rows]) {
      const factor = row[entering]!;
      if (factor === 0n && pivot === this.divisor) continue;
      clock.spend(WORK_PER_CELL * row.length);
      for (let column = 0; column < row.length; column++) {
        if (column !== entering)
          row[column] = (row[column]! * pivot - factor * pivotRow[column]!) / this.divisor;
      }
    }
    this.nonBasic[entering] = leaving;
    this.divisor = pivot;
  }
}
