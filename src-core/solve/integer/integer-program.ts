import type { Clock } from '../../clock/clock';
import { Simplex } from './simplex';

export function greatestCommonDivisor(a: number, b: number): number {
  while (b !== 0) [a, b] = [b, a % b];
  return Math.abs(a);
}

/**
 * A whole-number point that meets all inequalities, no less than `low`, or `undefined` if none exists. They must
 * bound every variable. Branch and bound, depth first; `costs` (≥ 0) only steer which point is found.
 */
export function wholePoint(
  inequalities: readonly { constant: number; terms: readonly number[] }[],
  low: readonly number[],
  clock: Clock,
  costs: readonly number[] = low.map(() => 1),
): number[] | undefined {
  const root = Simplex.minimising(costs);
  for (const { constant, terms } of inequalities) {
    const shifted = terms.reduce(
      (sum, term, index) => sum + BigInt(term) * BigInt(low[index]!),
      BigInt(constant),
    );
    // Dividing by the common factor rounds the bound, which cuts off slabs that hold no whole point.
    const factor = terms.reduce(greatestCommonDivisor, 0) || 1;
    root.require({
      constant: floorDivide(shifted, BigInt(factor)),
      terms: terms.map((term) => term / factor),
    });
  }
  const open = [root];
  for (let program = open.pop(); program; program = open.pop()) {
    if (!program.solve(clock)) continue;
    const { divisor } = program;
    const values = low.map((_, index) => program.scaledValue(index));
    const fractional = values.findIndex((value) => value % divisor !== 0n);
    if (fractional < 0) return values.map((value, index) => Number(value / divisor) + low[index]!);
    clock.spend(program.cells);
    const below = values[fractional]! / divisor;
    const unit = (sign: number) => low.map((_, index) => (index === fractional ? sign : 0));
    const above = program.copy();
    above.require({ constant: -below - 1n, terms: unit(1) });
    program.require({ constant: below, terms: unit(-1) });
    open.push(above, program);
  }
  return undefined;
}

function floorDivide(value: bigint, divisor: bigint): bigint {
  return value / divisor - (value % divisor < 0n ? 1n : 0n);
}
