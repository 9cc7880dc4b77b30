/**
 * Integer feasibility by depth-first branch and bound over exact linear programs.
 * See docs/algorithms.md#integer-programs.
 */
import type { Clock } from '../../clock/clock';
import { Simplex, type Inequality } from './simplex';

/** `constant + terms · x ≥ 0`, in whole numbers. */
export interface WholeInequality {
  constant: number;
  terms: readonly number[];
}

export function greatestCommonDivisor(a: number, b: number): number {
  while (b !== 0) [a, b] = [b, a % b];
  return Math.abs(a);
}

/**
 * A whole-number point that meets all inequalities, no less than `low`, or `undefined` if none exists. They must
 * bound every variable. `costs` (≥ 0) only steer which point is found.
 */
export function wholePoint(
  inequalities: readonly WholeInequality[],
  low: readonly number[],
  clock: Clock,
  costs: readonly number[] = low.map(() => 1),
): number[] | undefined {
  const root = Simplex.minimising(costs);
  for (const inequality of inequalities) root.require(normalised(inequality, low));
  const open = [root];
  for (let program = open.pop(); program; program = open.pop()) {
    if (!program.solve(clock)) continue;
    const { divisor } = program;
    const values = low.map((_, index) => program.scaledValue(index));
    const fractional = values.findIndex((value) => value % divisor !== 0n);
    if (fractional < 0) return values.map((value, index) => Number(value / divisor) + low[index]!);
    clock.spend(program.cells);
    open.push(...branches(program, fractional, values[fractional]! / divisor));
  }
  return undefined;
}

/**
 * The inequality in `x - low`, since the simplex wants variables of 0 or more. Dividing by the terms' common factor
 * rounds the bound, which loses no whole point (a Chvátal-Gomory cut).
 */
function normalised({ constant, terms }: WholeInequality, low: readonly number[]): Inequality {
  const shifted = terms.reduce(
    (sum, term, index) => sum + BigInt(term) * BigInt(low[index]!),
    BigInt(constant),
  );
  const factor = terms.reduce(greatestCommonDivisor, 0) || 1;
  return { constant: floorDivide(shifted, BigInt(factor)), terms: terms.map((term) => term / factor) };
}

/** A copy of the program with the variable above `floor`, and the program itself with it at most that. */
function branches(program: Simplex, variable: number, floor: bigint): Simplex[] {
  const only = (sign: number) => [...new Array<number>(variable).fill(0), sign];
  const above = program.copy();
  above.require({ constant: -floor - 1n, terms: only(1) });
  program.require({ constant: floor, terms: only(-1) });
  return [above, program];
}

/** BigInt's own division rounds towards 0. */
function floorDivide(value: bigint, divisor: bigint): bigint {
  return value / divisor - (value % divisor < 0n ? 1n : 0n);
}
