/** Mixed-integer programs, and their solution by HiGHS, in floating point. See docs/models.md#integer-programs. */
import type { Highs, ModelData } from 'highs';
import type { Clock } from '../../../clock/clock';

/** HiGHS loads asynchronously and a gene is solved in one call, so whoever meets this loads it and calls again. */
export class HighsNotLoaded extends Error {
  override readonly name = 'HighsNotLoaded';

  constructor() {
    super("This gene needs the integer solver. First call `await loadHighs()`, from 'sluice/node'.");
  }
}

const OPTIONS = {
  output_flag: false,
  // By default a solution counts as optimal once it is within 0.01% of the bound.
  mip_rel_gap: 0,
  // These programs are small, and solved sooner by plain branching than with heuristics, restarts and many cuts.
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_allow_restart: false,
  mip_allow_cut_separation_at_nodes: false,
  mip_pool_soft_limit: 10,
  mip_pscost_minreliable: 0,
};

let loaded: Highs | undefined;

export function provideHighs(highs: Highs): void {
  loaded = highs;
}

/** A variable, and its coefficient. */
export type Term = [variable: number, factor: number];

export const times = (factor: number, variables: readonly number[]): Term[] =>
  variables.map((variable) => [variable, factor]);

export interface Solved {
  /** Per variable, in the best solution that was found. */
  values?: Float64Array;
  /** No solution costs less. Infinite if there is none. */
  bound: number;
}

/** Minimises a linear cost over variables that are 0 or more. */
export class Program {
  /** A constant part of the cost. */
  offset = 0;
  private readonly columns = { cost: [] as number[], upper: [] as number[], whole: [] as (0 | 1)[] };
  private readonly rows = { lower: [] as number[], upper: [] as number[] };
  private readonly matrix = { starts: [0], indices: [] as number[], values: [] as number[] };

  variable(most: number, { cost = 0, whole = false } = {}): number {
    this.columns.cost.push(cost);
    this.columns.whole.push(whole ? 1 : 0);
    return this.columns.upper.push(most) - 1;
  }

  /** No variable may occur twice in `terms`. */
  require(least: number, terms: readonly Term[], most: number): void {
    const { starts, indices, values } = this.matrix;
    for (const [variable, factor] of terms) {
      indices.push(variable);
      values.push(factor);
    }
    starts.push(indices.length);
    this.rows.lower.push(least);
    this.rows.upper.push(most);
  }

  /** That `variable` is at least `factor` times `other`. */
  requireAtLeast(variable: number, factor: number, other: number): void {
    this.require(0, [[variable, 1], ...times(-factor, [other])], Infinity);
  }

  /** A variable counts as whole within `tolerance`. If the clock stops, the best solution and bound so far stand. */
  solve(clock: Clock, tolerance: number): Solved {
    if (!loaded) throw new HighsNotLoaded();
    try {
      return this.run(loaded, clock, tolerance);
    } catch (error) {
      // Numerical trouble, which proves nothing and must not cost the answer that is already known.
      if (error instanceof loaded.errors.HighsError && error.operation === 'run') return { bound: -Infinity };
      throw error;
    }
  }

  private run(highs: Highs, clock: Clock, tolerance: number): Solved {
    const { callbackType, modelStatus, solutionStatus } = highs.constants;
    const interruptIfStopped = (event: { interrupt(): void }) =>
      void (clock.hasStopped() && event.interrupt());
    return highs.withModel(this.data(), (model): Solved => {
      model.options.set({ ...OPTIONS, mip_feasibility_tolerance: tolerance, time_limit: clock.secondsLeft });
      const status = model.run({ [callbackType.mipInterrupt]: interruptIfStopped }).modelStatus;
      if (status === modelStatus.infeasible) return { bound: Infinity };
      if (status === modelStatus.timeLimit) clock.stopped ??= 'timeout';
      const isSound = status === modelStatus.optimal || clock.stopped !== undefined;
      const isFound = model.info.get('primal_solution_status') === solutionStatus.feasible;
      return {
        values: isFound ? model.getSolution().colValue : undefined,
        bound: isSound ? Number(model.info.get('mip_dual_bound')) : -Infinity,
      };
    });
  }

  private data(): ModelData {
    const { columns, rows } = this;
    const size = { numCols: columns.cost.length, numRows: rows.lower.length };
    return {
      ...size,
      offset: this.offset,
      colCost: columns.cost,
      colLower: columns.cost.map(() => 0),
      colUpper: columns.upper,
      integrality: columns.whole,
      rowLower: rows.lower,
      rowUpper: rows.upper,
      matrix: { format: 'csr', ...size, ...this.matrix },
    };
  }
}
