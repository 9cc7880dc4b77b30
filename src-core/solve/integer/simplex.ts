import type { Clock } from '../../clock/clock';

/** `constant + terms · x ≥ 0`. Missing terms are 0. */
interface Inequality {
  constant: number | bigint;
  terms: readonly (number | bigint)[];
}

/**
 * A linear program over x ≥ 0 that minimises `costs · x`, with costs ≥ 0, by the dual simplex method. Pivots are
 * fraction-free on BigInt (Edmonds 1967): a verdict of "infeasible" becomes a proof, so no rounding is allowed.
 */
export class Simplex {
  private constructor(
    /** Row r says `divisor × variable r = row[0] + Σ row[j] × (non-basic variable j)`; x comes first. */
    private readonly rows: bigint[][],
    private readonly objective: bigint[],
    /** Per column but the first, the row of its non-basic variable. */
    private readonly nonBasic: number[],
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

  require({ constant, terms }: Inequality): void {
    const row = this.objective.map(() => 0n);
    row[0] = BigInt(constant) * this.divisor;
    terms.forEach((term, index) => {
      const factor = BigInt(term);
      if (factor !== 0n) this.rows[index]!.forEach((cell, column) => (row[column]! += factor * cell));
    });
    this.rows.push(row);
  }

  /** Whether the inequalities can hold. Bland's rule keeps it from cycling. */
  solve(clock: Clock): boolean {
    const { rows, objective, nonBasic } = this;
    for (;;) {
      const leaving = rows.findIndex((row) => row[0]! < 0n);
      if (leaving < 0) return true;
      const row = rows[leaving]!;
      let entering = -1;
      for (let column = 1; column < row.length; column++) {
        if (row[column]! <= 0n) continue;
        const dearer =
          entering < 0 ? -1n : objective[column]! * row[entering]! - objective[entering]! * row[column]!;
        if (dearer < 0n || (dearer === 0n && nonBasic[column]! < nonBasic[entering]!)) entering = column;
      }
      if (entering < 0) return false;
      this.pivot(leaving, entering, clock);
    }
  }

  private pivot(leaving: number, entering: number, clock: Clock): void {
    const pivotRow = this.rows[leaving]!.slice();
    const pivot = pivotRow[entering]!;
    for (const row of [this.objective, ...this.rows]) {
      const factor = row[entering]!;
      if (factor === 0n && pivot === this.divisor) continue;
      clock.spend(3 * row.length);
      for (let column = 0; column < row.length; column++) {
        if (column !== entering)
          row[column] = (row[column]! * pivot - factor * pivotRow[column]!) / this.divisor;
      }
    }
    this.nonBasic[entering] = leaving;
    this.divisor = pivot;
  }
}
